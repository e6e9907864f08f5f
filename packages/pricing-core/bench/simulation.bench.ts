import {
  breakEven,
  comparePolicies,
  type PolicyInput,
  simulate,
  type SimulationInput,
  solve,
} from '../src/index.ts';
import { timed } from './timed.ts';

const market = { stock: 100, days: 10, arrivalsPerDay: 100, curve: { exponential: { mean: 100 } } };
const calendar: PolicyInput = {
  kind: 'CALENDAR',
  calendar: [
    { fromDay: 0, price: '250.00' },
    { fromDay: 7, price: '180.00' },
  ],
};
const TARGET = 5e6;

/** The least that a simulator can do: draw a time and a value, and compare the value with a constant. */
function bareLoop(customers: number): number {
  let day = 0;
  let sold = 0;
  for (let i = 0; i < customers; i++) {
    day -= Math.log(1 - Math.random());
    if (-100 * Math.log(1 - Math.random()) >= 230) sold++;
  }
  return sold / day;
}

const BARE_CUSTOMERS = 5e6;
const baseline = BARE_CUSTOMERS / timed(() => bareLoop(BARE_CUSTOMERS)).seconds;
const millions = (rate: number) => (rate / 1e6).toFixed(1).padStart(5);
console.log(
  'Stock 100, ten arrivals a unit, one core. Only shoppers who would pay the lowest price are drawn and counted.',
);
console.log(
  `${'Baseline: a bare loop with no policy'.padEnd(44)}${millions(baseline)} million shoppers a second`,
);

function measure(label: string, policy: PolicyInput, input: SimulationInput): void {
  const solution = solve({ market, policy });
  const { seconds, result } = timed(() => simulate(solution, input));
  const rate = result.customers / seconds;
  const target = input.customers ? '' : `, target ${TARGET / 1e6} ${rate >= TARGET ? 'met' : 'MISSED'}`;
  console.log(
    `${label.padEnd(44)}${millions(rate)} million, ${(rate / baseline).toFixed(2)} of the baseline${target}`,
  );
}

for (const kind of ['FIXED', 'GUARANTEED', 'PACED_LADDER', 'MYOPIC_OPTIMAL'] as const) {
  measure(`${kind}, nobody looks ahead`, { kind }, { runs: 20_000, seed: 1 });
}
measure('CALENDAR, nobody looks ahead', calendar, { runs: 20_000, seed: 1 });
const everyone = { runs: 5000, seed: 1, customers: { strategicShare: 1 } };
measure('PACED_LADDER, everyone looks ahead', { kind: 'PACED_LADDER' }, everyone);
measure('CALENDAR, everyone looks ahead', calendar, everyone);
measure('MYOPIC_OPTIMAL, everyone looks ahead', { kind: 'MYOPIC_OPTIMAL' }, everyone);

const policies: PolicyInput[] = [
  calendar,
  { kind: 'FIXED' },
  { kind: 'GUARANTEED' },
  { kind: 'RECOMMENDED' },
];
const solutions = policies.map((policy) => solve({ market, policy }));
const half = { runs: 400, seed: 1, customers: { strategicShare: 0.5 } };
const milliseconds = (run: () => unknown) => `${(1000 * timed(run).seconds).toFixed(0).padStart(5)} ms`;
console.log(
  'Four policies compared over 400 runs'.padEnd(44) + milliseconds(() => comparePolicies(solutions, half)),
);
console.log(
  'A break-even share over 400 runs'.padEnd(44) +
    milliseconds(() => breakEven(solutions[0], solutions[3], half)),
);
