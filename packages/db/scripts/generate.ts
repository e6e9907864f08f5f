import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { installRoot } from '../src/install-root.ts';

const cli = createRequire(import.meta.url).resolve('prisma/build/index.js');
const schema = path.join(installRoot(), 'prisma/schema');

// The CLI downloads a native engine unless this names an existing file. Generating never runs it.
const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };

const { status } = spawnSync(process.execPath, [cli, 'generate', '--no-hints', '--schema', schema], {
  env,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
