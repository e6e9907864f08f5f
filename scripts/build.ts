import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { unlessDone } from './bootstrap/stamp.js';
import { root, step } from './bootstrap/step.js';

const TARGETS = {
  client: { name: '@rungs/db', output: 'packages/db/src/generated', sources: ['prisma/schema'] },
  core: {
    name: '@rungs/pricing-core',
    output: 'packages/pricing-core/dist',
    sources: ['packages/pricing-core'],
  },
  command: { name: '@rungs/cli', output: 'dist', sources: ['apps/api', 'apps/cli', 'packages', 'prisma'] },
  dashboard: {
    name: '@rungs/admin',
    output: 'apps/admin/out',
    sources: ['apps/admin', 'apps/api/schema.graphql', 'packages/pricing-core'],
  },
};
const SHARED_SOURCES = ['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json'];
const NOT_SOURCE =
  /^(\..*|node_modules|dist|out|generated|test-results|next-env\.d\.ts|.*\.(tsbuildinfo|tgz))$/;

function* describeFiles(relative: string): Generator<string> {
  const stats = fs.statSync(path.join(root, relative), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) {
    yield `${relative} ${stats?.size ?? 0} ${stats?.mtimeMs ?? 0}`;
    return;
  }
  for (const name of fs.readdirSync(path.join(root, relative))) {
    if (!NOT_SOURCE.test(name)) yield* describeFiles(path.join(relative, name));
  }
}

/**
 * Brings the targets up to date through turbo, with all output on standard error. When no source
 * file has been touched turbo is not started at all, so `npm run rungs` stays quick.
 */
export async function build(...targets: (keyof typeof TARGETS)[]): Promise<void> {
  for (const target of targets) {
    const { name, output, sources } = TARGETS[target];
    const files = [...SHARED_SOURCES, ...sources].flatMap((source) => [...describeFiles(source)]);
    const fingerprint = createHash('sha256').update(files.join('\n')).digest('hex');
    await unlessDone(path.join(root, output, '.built'), fingerprint, async () => {
      console.error(`Building ${name}…`);
      // Restoring from turbo's cache would leave the files of other builds in place.
      fs.rmSync(path.join(root, output), { recursive: true, force: true });
      await step('turbo', ['run', 'build', `--filter=${name}`, '--output-logs=errors-only'], {
        toStderr: true,
      });
    });
  }
}
