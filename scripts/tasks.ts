import path from 'node:path';
import { bench, FROM_SOURCE } from './bench.ts';
import { root, step } from './bootstrap/step.js';
import { build } from './build.ts';

const [taskName = '', ...taskArgs] = process.argv.slice(2);

/** Runs the built command in this very process, in the folder that npm was called from. */
async function rungs(args: string[]): Promise<void> {
  await build('command');
  if (args[0] === 'serve' && !args.includes('--help')) await build('dashboard');
  process.chdir(process.env.INIT_CWD ?? '.');
  if (process.env.npm_lifecycle_event) process.env.RUNGS_LAUNCHER_PID ??= String(process.ppid);
  process.argv.splice(2, Infinity, ...args);
  await import(path.join(root, 'dist/main.js'));
}

/** One package at a time, since each package's tools use every core. */
function inEveryPackage(task: string, args: string[]): Promise<void> {
  return step('turbo', [
    'run',
    task,
    '--only',
    '--concurrency=1',
    '--continue',
    '--log-prefix=none',
    ...args,
  ]);
}

function inPackage(name: string, script: string, args: string[]): Promise<void> {
  return step('pnpm', ['--silent', '--filter', `@rungs/${name}`, 'run', script, ...args]);
}

/** tsx applies decorator settings only to the files of the working folder's tsconfig. */
function withApiSource(script: string, args: string[]): Promise<void> {
  return step('node', [...FROM_SOURCE, path.join(root, script), ...args], {
    cwd: path.join(root, 'apps/api'),
  });
}

async function prepareTests(): Promise<void> {
  await build('client', 'command', 'dashboard');
  // Tests start the command hundreds of times, and a quarter of each start goes on compiling it.
  process.env.NODE_COMPILE_CACHE ??= path.join(root, 'node_modules/.cache/node');
}

const TASKS: Record<string, (args: string[]) => Promise<void>> = {
  rungs,
  start: (args) => rungs(['serve', ...args]),
  build: () => build('command', 'dashboard'),
  'build:core': () => build('core'),
  async dev() {
    await build('client', 'core');
    await withApiSource('apps/cli/scripts/dev.ts', []);
  },
  async demo() {
    await build('client', 'dashboard');
    await withApiSource('apps/api/src/connections/testing/vendure/demo.ts', []);
  },
  async test(args) {
    await prepareTests();
    await inEveryPackage('test', args);
    if (args.length === 0) await inPackage('admin', 'test:e2e', []);
  },
  async 'test:e2e'(args) {
    await prepareTests();
    await inPackage('admin', 'test:e2e', args);
  },
  async bench(args) {
    await build('client', 'command');
    await bench(args);
  },
  reproduce: (args) =>
    step('node', [...FROM_SOURCE, 'scripts/reproduce.ts', ...args], {
      cwd: path.join(root, 'packages/pricing-core'),
    }),
  async lint(args) {
    await build('client', 'core');
    await inPackage('admin', 'generate', []);
    await inPackage('cli', 'generate', []);
    await step('eslint', ['--max-warnings=0', ...(args.length > 0 ? args : ['.'])], {
      env: { NODE_OPTIONS: '--max-old-space-size=6144' },
    });
    await step('depcruise', ['apps', 'packages']);
    await step('node', ['apps/cli/scripts/floors.ts']);
  },
  async typecheck(args) {
    await build('client', 'core');
    await step('tsc', []);
    await inEveryPackage('typecheck', args);
  },
  format: (args) =>
    step('prettier', [args.includes('--check') ? '--check' : '--write', '--log-level=warn', '.']),
  async schema(args) {
    await build('client');
    await inPackage('api', 'schema', args);
  },
  migration: (args) => inPackage('db', 'migration', args),
  async 'stored-data'(args) {
    await build('client');
    await withApiSource('apps/cli/src/testing/stored-data/make.ts', args);
  },
  async 'data-folder'(args) {
    await build('client');
    await withApiSource('apps/cli/src/testing/data-folder/make.ts', args);
  },
  async compatibility(args) {
    await build('client', 'core');
    await withApiSource('apps/cli/scripts/compatibility.ts', args);
  },
};

const task = TASKS[taskName];
if (!task) throw new Error(`Unknown task "${taskName}". Choose from: ${Object.keys(TASKS).join(', ')}.`);
await task(taskArgs);
