import fs from 'node:fs';
import path from 'node:path';
import { installRoot } from '@rungs/db';
import { temporaryFolder } from '@rungs/db/testing';
import { buildClientSchema, buildSchema, findBreakingChanges, getIntrospectionQuery } from 'graphql';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { run, startService, succeed } from './testing/run.ts';
import { MARKET } from './testing/season.ts';

const root = installRoot();
const scratch = temporaryFolder();
fs.chmodSync(scratch.path, 0o755);
afterAll(() => scratch.remove());

const INSTALL_TIMEOUT = 600_000;
const ORDINARY_USER = { uid: 65534, gid: 65534 };
const isRoot = process.getuid?.() === 0;

// Without the workspace's programs, `node` is the machine's own: Node 20 on CI.
const PATH = process.env
  .PATH!.split(path.delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(path.delimiter);

function newFolder(name: string) {
  const folder = path.join(scratch.path, name);
  fs.mkdirSync(folder);
  return folder;
}

async function pack(cwd: string) {
  const destination = fs.mkdtempSync(path.join(scratch.path, 'packed-'));
  await succeed(['npm', 'pack', '--pack-destination', destination], { cwd, env: { PATH } });
  return path.join(destination, fs.readdirSync(destination)[0]!);
}

/** The working tree's sources as a repository of their own, so that uncommitted changes are tested too. */
async function commitSources() {
  const cwd = newFolder('repository');
  const git = [
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  await succeed([...git, 'init'], { cwd });
  await succeed([...git, `--git-dir=${cwd}/.git`, `--work-tree=${root}`, 'add', '--all'], { cwd: root });
  await succeed([...git, 'commit', '--message=Sources'], { cwd });
  return cwd;
}

async function install(name: string, spec: string) {
  const cwd = newFolder(name);
  // The dashboard has just been built from the same sources, so turbo may reuse that build.
  const env = { PATH, TURBO_CACHE_DIR: path.join(root, '.turbo/cache') };
  await succeed(['npm', 'install', '--prefix', cwd, '--prefer-offline', '--no-audit', spec], { cwd, env });
  return cwd;
}

describe.each([
  { route: 'tarball', make: () => pack(root), prefix: '' },
  { route: 'git', make: commitSources, prefix: 'git+file://' },
])('rungs installed from $route', ({ route, make, prefix }) => {
  let rungs: string;
  beforeAll(async () => {
    const source = await make();
    rungs = path.join(await install(route, prefix + source), 'node_modules/.bin/rungs');
    fs.rmSync(source, { recursive: true });
  }, INSTALL_TIMEOUT);

  it('refers to nothing in the checkout', async () => {
    const installed = path.resolve(fs.realpathSync(rungs), '../..');
    expect(installed.startsWith(fs.realpathSync(scratch.path))).toBe(true);
    const search = await run(['grep', '-rlF', '--exclude-dir=node_modules', `${root}/`, installed]);
    expect(search).toMatchObject({ code: 1, stdout: '' });
  });

  it.for(['root', 'an ordinary user'])('solves and serves as %s', async (user, { skip }) => {
    skip(user === 'root' && !isRoot, 'the tests do not run as root');
    const ids = isRoot && user !== 'root' ? ORDINARY_USER : undefined;
    const HOME = newFolder(`home of ${user} for ${route}`);
    fs.chmodSync(HOME, 0o700);
    if (ids) fs.chownSync(HOME, ids.uid, ids.gid);
    const options = { ...ids, cwd: HOME, env: { PATH, HOME } };

    fs.writeFileSync(path.join(HOME, 'season.json'), JSON.stringify({ market: MARKET }));
    const { projection } = JSON.parse(await succeed([rungs, 'solve', 'season.json', '--json'], options));

    await using server = await startService([rungs, 'serve'], options);
    const { evaluate } = await server.query(
      'query($input: EvaluateInput!) { evaluate(input: $input) { projection { expectedRevenue } } }',
      { input: { market: MARKET } },
    );
    expect(evaluate.projection.expectedRevenue).toBe(projection.expectedRevenue);

    const page = await (await server.fetch('/')).text();
    expect((await server.fetch(/src="(\/_next\/[^"]+)"/.exec(page)![1]!)).status).toBe(200);

    const served = buildClientSchema(await server.query(getIntrospectionQuery({ descriptions: false })));
    const committed = buildSchema(fs.readFileSync(path.join(root, 'apps/api/schema.graphql'), 'utf8'));
    expect(findBreakingChanges(committed, served)).toEqual([]);
    expect((await server.stop()).code).toBe(0);
  });
});

it('packs pricing-core alone, with types', { timeout: INSTALL_TIMEOUT }, async () => {
  const cwd = await install('core', await pack(path.join(root, 'packages/pricing-core')));
  const program = (type: string) => `
    import { solve } from '@rungs/pricing-core';
    const revenue: ${type} = solve({ market: ${JSON.stringify(MARKET)} }).projection.expectedRevenue;
    console.log(revenue);`;
  fs.writeFileSync(path.join(cwd, 'right.mts'), program('number'));
  fs.writeFileSync(path.join(cwd, 'wrong.mts'), program('string'));
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  const { stdout } = await run(
    [process.execPath, tsc, '--strict', '--module', 'nodenext', 'right.mts', 'wrong.mts'],
    { cwd },
  );
  expect(stdout.trim()).toMatch(/^wrong\.mts.*'number' is not assignable to type 'string'\.$/);
  expect(Number(await succeed(['node', 'right.mjs'], { cwd, env: { PATH } }))).toBeGreaterThan(0);
});
