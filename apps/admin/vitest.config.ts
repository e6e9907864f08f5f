import { defineConfig } from 'vitest/config';
import base from '../../vitest.base.config.ts';

export default defineConfig({ ...base, test: { include: ['{lib,components,features}/**/*.test.ts'] } });
