import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import {
  type EvaluateInput,
  type MarketInput,
  type PolicyKind,
  type RulesInput,
  type Solution,
  solve,
} from '../src/index.ts';
import { plainInduction } from './engine/plain-induction.ts';
import { timed } from './timed.ts';

const DAYS = 10;
const MEAN = 100;
const ARRIVALS_PER_UNIT = 10;
/** About a tenth of the price over the season. */
const MONITORING_COST = 2.3;
/** Stock levels times steps beyond which plain induction is timed on a part of its steps. */
const MOST_PLAIN_WORK = 1e7;

function inputFor(kind: PolicyKind, stock: number, monitoringCost = 0): EvaluateInput {
  const arrivalsPerDay = (ARRIVALS_PER_UNIT * stock) / DAYS;
  const curve = { exponential: { mean: MEAN } };
  return { market: { stock, days: DAYS, arrivalsPerDay, curve, monitoringCost }, policy: { kind } };
}

const duration = (seconds: number): string =>
  seconds < 1
    ? `${(1000 * seconds).toPrecision(3)} ms`
    : `${seconds < 100 ? seconds.toPrecision(3) : seconds.toFixed(0)} s`;
const verdict = (target: string, met: boolean): string => `${target}: ${met ? 'met' : 'MISSED'}`;

function row(work: string, figure: string, baseline: string, target = ''): void {
  console.log(`${work.padEnd(52)}${figure.padEnd(12)}${baseline.padEnd(54)}${target}`.trimEnd());
}

function plainSeconds(stock: number, monitoringCost: number): { seconds: number; label: string } {
  const market = { stock, days: DAYS, arrivals: ARRIVALS_PER_UNIT * stock, mean: MEAN, monitoringCost };
  const share = Math.min(1, MOST_PLAIN_WORK / (10 * stock * stock));
  const seconds = timed(() => plainInduction(market, share), stock < 1000 ? 100 : 1).seconds / share;
  return { seconds, label: `plain induction ${duration(seconds)}${share < 1 ? ' (extrapolated)' : ''}` };
}

function timeSolve(input: EvaluateInput): { seconds: number; result: Solution } {
  return timed(() => solve(input), input.market.stock > 1000 ? 2 : input.market.stock > 100 ? 20 : 100);
}

function againstPlain(kind: PolicyKind, stock: number, cost: number, limit?: number, speedUp = 0): void {
  const { seconds } = timeSolve(inputFor(kind, stock, cost));
  const plain = plainSeconds(stock, cost);
  const ratio = plain.seconds / seconds;
  row(
    `${kind}, stock ${stock.toLocaleString('en')}${cost > 0 ? ', monitoringCost' : ''}`,
    duration(seconds),
    `${plain.label}, ${ratio.toFixed(ratio < 100 ? 1 : 0)} times`,
    (limit &&
      verdict(
        duration(limit) + (speedUp > 0 ? ` and ${speedUp} times` : ''),
        seconds <= limit && ratio >= speedUp,
      )) ||
      '',
  );
}

function peakMegabytes(input: EvaluateInput | null): number {
  const script = fileURLToPath(new URL('engine/peak-memory.ts', import.meta.url));
  return Number(
    execFileSync(process.execPath, [...process.execArgv, script, JSON.stringify(input)], {
      encoding: 'utf8',
    }),
  );
}

console.log(
  'Solving with the whole projection: exponential values, ten arrivals a unit, CPU time once warm.',
);
row('Work', 'Measured', 'Baseline', 'Target');

// First, since a child process starts from its parent's peak.
const idle = peakMegabytes(null);
for (const cost of [0, MONITORING_COST]) {
  const peak = peakMegabytes(inputFor('RECOMMENDED', 100_000, cost));
  const work = `Peak memory, stock 100,000${cost > 0 ? ', monitoringCost' : ''}`;
  row(
    work,
    `${peak.toFixed(0)} MB`,
    `a process that solves nothing ${idle.toFixed(0)} MB`,
    verdict('300 MB', peak <= 300),
  );
}

for (const cost of [0, MONITORING_COST]) {
  if (cost > 0) againstPlain('RECOMMENDED', 100, cost, 0.1);
  else againstPlain('RECOMMENDED', 100, cost, 0.01, 2);
  againstPlain('RECOMMENDED', 1000, cost, 1.5, 10);
  againstPlain('RECOMMENDED', 10_000, cost);
  againstPlain('RECOMMENDED', 100_000, cost, 3);
}

const SHOP_RULES = { priceEndings: ['.99'], maxRungs: 6, maxStepPercent: 15 };
const BOTH_DOUBTS = { uncertainty: { traffic: 0.4, willingnessToPay: 0.15 } };
const STYLE = {
  ...BOTH_DOUBTS,
  returns: { share: 0.3, days: 2 },
  sizes: [10, 25, 30, 25, 10].map((stock, size) => ({ stock, share: [1, 3, 3, 2, 1][size] })),
};

/** Times RECOMMENDED beside the same stock with certain demand and no rules. */
function realWork(
  work: string,
  stock: number,
  limit: number,
  market: Partial<MarketInput>,
  rules: RulesInput = {},
): void {
  const plain = inputFor('RECOMMENDED', stock);
  const { seconds } = timed(
    () => solve({ market: { ...plain.market, ...market }, rules }),
    stock > 100 ? 3 : market.uncertainty ? 10 : 100,
  );
  const baseline = `certain and without rules ${duration(timeSolve(plain).seconds)}`;
  row(work, duration(seconds), baseline, verdict(duration(limit), seconds <= limit));
}

realWork('Stock 100, endings, six rungs, a largest step', 100, 0.02, {}, SHOP_RULES);
// Cheaper goods, where a step to the next ending is a large one, and stock that may not sell out.
const cheaper = { curve: { logit: { midpoint: 30, spread: 6 } } };
realWork('The same at about 40 a unit', 100, 0.02, cheaper, SHOP_RULES);
realWork('The same with 2.7 arrivals a unit', 100, 0.02, { arrivalsPerDay: 27 }, SHOP_RULES);
realWork('The same with prices that end in 9.00', 100, 0.02, {}, { ...SHOP_RULES, priceEndings: ['9.00'] });
realWork('Stock 100, both doubts', 100, 0.25, BOTH_DOUBTS);
realWork('Stock 100, both doubts, monitoringCost', 100, 0.5, {
  ...BOTH_DOUBTS,
  monitoringCost: MONITORING_COST,
});
realWork('Stock 1,000, both doubts', 1000, 3, BOTH_DOUBTS);
realWork('Five sizes with doubt, returns and rules', 100, 0.3, STYLE, SHOP_RULES);

const fixed = `FIXED ${duration(timeSolve(inputFor('FIXED', 1000)).seconds)}`;
const guaranteed = timeSolve(inputFor('GUARANTEED', 1000)).seconds;
row('GUARANTEED, stock 1,000', duration(guaranteed), fixed, verdict('20 ms', guaranteed <= 0.02));
row('MYOPIC_OPTIMAL, stock 1,000', duration(timeSolve(inputFor('MYOPIC_OPTIMAL', 1000)).seconds), fixed);

for (const kind of ['PACED_LADDER', 'MYOPIC_OPTIMAL'] as const) {
  const largest = (of: PolicyKind): string =>
    duration(timeSolve(inputFor(of, 1_000_000, MONITORING_COST)).seconds);
  row(`${kind}, stock 1,000,000, monitoringCost`, largest(kind), `FIXED ${largest('FIXED')}`);
}
