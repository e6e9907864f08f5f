import fs from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '@rungs/db/testing';
import { solve } from '@rungs/pricing-core';
import { afterAll, expect, it } from 'vitest';
import { run, RUNGS, succeed } from '../testing/run.ts';
import { MARKET } from '../testing/season.ts';

const folder = temporaryFolder();
afterAll(() => folder.remove());
const cwd = folder.path;
fs.writeFileSync(
  path.join(cwd, 'season.json'),
  `\uFEFF${JSON.stringify({ currency: 'JPY', market: MARKET })}`,
);
const command = (line: string) => [...RUNGS, 'solve', ...line.split(' ').filter(Boolean)];
const json = async (line: string, input?: string) =>
  JSON.parse(await succeed(command(`${line} --json`), { cwd, input }));

it('reads a file that was saved as UTF-16', async () => {
  const text = `\uFEFF${JSON.stringify({ currency: 'JPY', market: MARKET })}`;
  fs.writeFileSync(path.join(cwd, 'wide.json'), text, 'utf16le');
  expect(await json('wide.json')).toEqual(await json('season.json'));
});

it('gives the same answer for a file, standard input and flags as the library does', async () => {
  const input = { currency: 'JPY', market: MARKET };
  const report = await json('season.json');
  expect(report.projection.expectedRevenue).toBe(solve(input).projection.expectedRevenue);
  expect(report.rungs[0]).toMatchObject({ fromStock: 20, price: report.openingPrice });
  expect(await json('-', JSON.stringify(input))).toEqual(report);
  expect(
    await json('--currency jpy --stock 20 --days 30 --arrivals-per-day 6 --curve exponential:mean=40'),
  ).toEqual(report);
});

it('lays flags over the file', async () => {
  const { kind, rungs } = await json('season.json --stock 9 --curve points:20=0.9,80=0.1 --rungs 9=40,3=55');
  expect(kind).toBe('CUSTOM_LADDER');
  expect(rungs).toEqual([
    { fromStock: 9, toStock: 4, price: '40' },
    { fromStock: 3, toStock: 1, price: '55' },
  ]);
});

it('shows people the ladder, verdict and projection, and fails a markdown plan on request', async () => {
  const text = await succeed(
    command('season.json --policy guaranteed --stock 80 --currency USD --arrivals-per-day 60'),
    { cwd },
  );
  expect(text).toMatch(
    /From stock +To stock[^]*more rungs[^]*Verdict: robust[^]*Expected revenue +[\d,.]+ USD/,
  );
  const markdown = await run(command('season.json --calendar 0=90,15=50 --require-robust'), { cwd });
  expect(markdown).toMatchObject({ code: 1, stdout: expect.stringContaining('Verdict: not robust') });
});

it('takes doubt, returns, sizes and a conditional markdown as flags', async () => {
  const market = {
    ...MARKET,
    stock: 30,
    uncertainty: { traffic: 0.4, willingnessToPay: 0.1 },
    returns: { share: 0.3, days: 7 },
    sizes: [
      { stock: 10, share: 2 },
      { stock: 20, share: 1 },
    ],
  };
  const calendar = [
    { fromDay: 0, price: '60' },
    { fromDay: 15, price: '40', ifSoldBelow: 0.5 },
  ];
  const { projection } = await json(
    'season.json --stock 30 --uncertainty traffic=0.4,willingness-to-pay=0.1 --returns share=0.3,days=7 --sizes 10=2,20=1 --calendar 0=60,15=40@0.5',
  );
  const { expectedRevenue, sizes } = solve({
    currency: 'JPY',
    market,
    policy: { kind: 'CALENDAR', calendar },
  }).projection;
  expect(projection).toMatchObject({ expectedRevenue, sizes });
});

it.each([
  ['', 2, '--stock'],
  ['season.json --stock -3', 2, 'market.stock'],
  ['season.json --days soon', 2, '--days'],
  ['season.json --curve uniform:min=9,max=2', 2, 'market.curve.uniform'],
  ['season.json --uncertainty traffic=40', 2, 'market.uncertainty.traffic'],
  ['season.json --returns share=0.3', 2, 'market.returns.days'],
  ['season.json --day 31', 2, '--day'],
  ['-', 2, 'not JSON'],
  ['missing.json', 1, 'missing.json'],
])('refuses "%s" in one line', async (line, code, named) => {
  const result = await run(command(line), { cwd });
  expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(/^error: .*\n$/) });
  expect(result.stderr).toContain(named);
});

it('gives scripts the refusal as JSON', async () => {
  const { stdout } = await run(command('season.json --stock -3 --json'), { cwd });
  expect(JSON.parse(stdout).errors).toMatchObject([{ code: 'INVALID', field: ['market', 'stock'] }]);
});
