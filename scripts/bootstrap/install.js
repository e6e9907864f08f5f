import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { unlessDone } from './stamp.js';
import { root, step, toolchain } from './step.js';

/** @param {string} file */
const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');

/** Installs the pinned pnpm into .toolchain, and the workspace with it, unless both are current. */
export async function ensureInstalled() {
  const pnpm = /"packageManager": "(.+)"/.exec(read('package.json'))?.[1] ?? 'pnpm';
  await unlessDone(path.join(toolchain, 'pnpm-version'), pnpm, async () => {
    console.error(`Installing ${pnpm}…`);
    const flags = ['--no-save', '--no-audit', '--no-fund', '--loglevel=error', '--include=optional'];
    await step('npm', ['install', '--prefix', toolchain, ...flags, pnpm], { toStderr: true });
  });

  // npm leaves this file. Its node_modules is laid out differently, so pnpm starts afresh.
  const modules = path.join(root, 'node_modules');
  if (fs.existsSync(path.join(modules, '.package-lock.json'))) fs.rmSync(modules, { recursive: true });

  const lockfile = createHash('sha256').update(root).update(read('pnpm-lock.yaml')).digest('hex');
  await unlessDone(path.join(modules, '.rungs-lockfile'), lockfile, async () => {
    console.error('Installing dependencies…');
    // CI keeps pnpm from asking questions.
    await step('pnpm', ['install', '--frozen-lockfile', '--ignore-scripts'], {
      toStderr: true,
      env: { CI: 'true', NODE_ENV: undefined },
    });
  });
}
