import fs from 'node:fs';
import path from 'node:path';
import { installRoot } from '@rungs/db';
import { temporaryFolder } from '@rungs/db/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { run, startService, succeed } from './testing/run.ts';

const root = installRoot();
const scratch = temporaryFolder();
afterAll(() => scratch.remove());

const INSTALL_TIMEOUT = 300_000;
const SOLVE = 'solve --stock 10 --days 10 --arrivals-per-day 5 --curve exponential:mean=40'.split(' ');

async function installNode(version: string) {
  const prefix = path.join(scratch.path, version);
  const name = `node-${process.platform}-${process.arch}`;
  await succeed([
    'npm',
    'install',
    '--prefix',
    prefix,
    '--prefer-offline',
    '--no-audit',
    `${name}@${version}`,
  ]);
  return path.join(prefix, 'node_modules', name, 'bin/node');
}

/** The launcher where the Node that comes with Rungs cannot be found, as after `npm install --omit=optional`. */
function launcherAlone() {
  const folder = fs.mkdtempSync(path.join(scratch.path, 'alone-'));
  fs.cpSync(path.join(root, 'bin'), path.join(folder, 'bin'), { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  fs.symlinkSync(path.join(root, 'dist'), path.join(folder, 'dist'));
  return path.join(folder, 'bin/rungs.js');
}

// npm has every release of Node for Linux, but not for macOS.
describe.runIf(process.platform === 'linux').each([
  { version: '22.12.0', suffices: false },
  { version: '24.0.0', suffices: false },
  { version: '24.16.0', suffices: true },
])('on Node $version', ({ version, suffices }) => {
  let node: string;
  beforeAll(async () => {
    node = await installNode(version);
  }, INSTALL_TIMEOUT);

  it(`serves, ${suffices ? 'with no other Node' : 'on the Node that it brings'}`, async () => {
    const launcher = suffices ? launcherAlone() : path.join(root, 'bin/rungs.js');
    const env = { RUNGS_DATA_DIR: path.join(scratch.path, 'data') };
    await using server = await startService([node, launcher, 'serve'], { env });
    await server.mutate('productUpsert', { sku: version, stock: 3 });
    const { evaluate } = await server.query(`{
      evaluate(input: { market: { stock: 3, days: 9, arrivalsPerDay: 2, curve: { exponential: { mean: 40 } } } }) {
        projection { expectedRevenue }
      }
    }`);
    expect(evaluate.projection.expectedRevenue).toBeGreaterThan(0);
    expect((await server.stop()).code).toBe(0);
  });

  it("runs a checkout's scripts", async () => {
    const output = await succeed([node, path.join(root, 'scripts/run.js'), 'rungs', ...SOLVE, '--json']);
    expect(JSON.parse(output).projection.expectedRevenue).toBeGreaterThan(0);
  });

  it.runIf(!suffices)('names what is lacking when the Node that it brings is not installed', async () => {
    expect(await run([node, launcherAlone(), 'serve'])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(new RegExp(`^Node v${version} lacks .*randomUUIDv7.*24\\.16`)),
    });
  });
});
