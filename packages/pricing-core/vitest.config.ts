import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.config.ts';

// Vite's runner turns each use of an import into a getter, which slows the solvers' loops. Node runs these sources itself.
export default mergeConfig(base, { test: { experimental: { viteModuleRunner: false, nodeLoader: false } } });
