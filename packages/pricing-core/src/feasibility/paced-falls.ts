import { firstIndex } from '../numerics/search.ts';
import type { Problem } from '../problem/problem.ts';
import { type PaceSchedule, rungInPeriod } from '../schedules/by-pace.ts';
import { pricesOn, trafficOn, type TrafficSchedule } from '../schedules/by-traffic.ts';
import { say } from '../validation/message.ts';
import { outpaces } from './findings.ts';
import type { Finding, Waiting } from './types.ts';
import { describeCount, describeDay, describeMoney } from './wording.ts';

/** A stretch of time in which the price falls while the stock stays. A sale never lowers these ladders. */
interface Fall {
  fromDay: number;
  toDay: number;
  amount: number;
  /** Per day, at its fastest. */
  rate: number;
}

/** The run of falls that leaves a shopper most, after the cost of watching; the fastest alone if none leaves any. */
function bestWait(falls: Fall[], fastest: Fall, cost: number): Omit<Fall, 'rate'> {
  const net = ({ fromDay, toDay, amount }: Omit<Fall, 'rate'>): number => amount - cost * (toDay - fromDay);
  let best: Omit<Fall, 'rate'> = fastest;
  let run: Omit<Fall, 'rate'> | null = null;
  for (const fall of falls) {
    const longer: Omit<Fall, 'rate'> = run
      ? { ...run, toDay: fall.toDay, amount: run.amount + fall.amount }
      : fall;
    run = net(longer) > net(fall) ? longer : fall;
    if (net(run) > Math.max(0, net(best))) best = run;
  }
  return best;
}

function fastestOf(falls: Fall[]): Fall | undefined {
  return falls.length > 0 ? falls.reduce((a, b) => (b.rate >= a.rate ? b : a)) : undefined;
}

function findingFor(
  { monitoringCost, currency, startDay }: Problem,
  stock: number,
  falls: Fall[],
): Finding[] {
  const fastest = fastestOf(falls);
  if (!fastest || !outpaces(fastest.rate, monitoringCost)) return [];
  const { toDay, amount, ...wait } = bestWait(falls, fastest, monitoringCost);
  const sudden = fastest.rate === Infinity;
  const fromDay = sudden
    ? Math.max(startDay, Math.min(wait.fromDay, toDay - amount / monitoringCost))
    : wait.fromDay;
  const between = say`between ${describeDay(fromDay, 'fromDay')} and ${describeDay(toDay, 'toDay')}`;
  const message = say`With ${describeCount(stock, 'unit')} left and no sale, the price ${sudden ? 'steps' : 'slides'} down by ${describeMoney(amount, currency, 'gain')} ${between}, so shoppers gain by waiting.`;
  const day = Math.min(toDay, Math.max(fromDay, fastest.toDay));
  return [{ code: sudden ? 'MARKDOWN' : 'SLIDE', ...message, stock, day, fromDay, toDay, gain: amount }];
}

/** Checks every stock level in `stocks`, and reports the worst of them and a few across the range. */
function check(problem: Problem, stocks: number[], fallsWith: (stock: number) => Fall[]): Waiting {
  const rates = stocks.map((stock) => fastestOf(fallsWith(stock))?.rate ?? 0);
  const required = Math.max(0, ...rates);
  const spread = [1, 0.5, 0.1, 0].map((share) => Math.max(1, Math.round(share * problem.stock)));
  const reported = [...new Set([...spread, stocks[rates.indexOf(required)] ?? 1])].sort((a, b) => b - a);
  return {
    requiredMonitoringCost: required === Infinity ? null : required,
    findings: reported.flatMap((stock) => findingFor(problem, stock, fallsWith(stock))),
  };
}

/** A ladder that follows its rungs down at once falls by whole steps, which no monitoring cost covers. */
export function checkSteps(problem: Problem, schedule: PaceSchedule): Waiting {
  const fallsWith = (stock: number): Fall[] =>
    schedule.fromDay.slice(1).flatMap((day, before) => {
      const amount = rungInPeriod(schedule, before, stock) - rungInPeriod(schedule, before + 1, stock);
      return amount > 0 ? [{ fromDay: day, toDay: day, amount, rate: Infinity }] : [];
    });
  return check(problem, [...new Set(schedule.stepUpAt[0])].reverse(), fallsWith);
}

/** The days between which traffic is steady and the price is on one piece of its table. */
function pieceBorders(schedule: TrafficSchedule, startDay: number): number[] {
  const { days, trafficLeft, trafficKnots } = schedule;
  const sliceDays = days / trafficLeft.length;
  const knotDays = trafficKnots.slice(1).map((knot) => {
    const left = Math.expm1(knot);
    const slice = Math.max(0, firstIndex(trafficLeft.length, (i) => trafficLeft[i] < left) - 1);
    const [from, to] = [trafficLeft[slice], trafficLeft.at(slice + 1) ?? 0];
    return sliceDays * (slice + 1 - (left - to) / (from - to));
  });
  const inside = [...knotDays, ...trafficLeft.map((_, i) => i * sliceDays)].filter(
    (day) => day > startDay && day < days,
  );
  return [...new Set([startDay, ...inside, days])].sort((a, b) => a - b);
}

/** Between stock knots the price is a blend of its neighbours, so it falls fastest at one of the knots. */
export function checkSlides(problem: Problem, schedule: TrafficSchedule): Waiting {
  const days = pieceBorders(schedule, problem.startDay);
  const traffic = days.map((day) => trafficOn(schedule, day));
  const prices = days.map((day) => pricesOn({ ...schedule, rounded: false }, day));
  const fallsWith = (stock: number): Fall[] =>
    days.slice(1).flatMap((toDay, i) => {
      const amount = prices[i](stock) - prices[i + 1](stock);
      // The price is linear in ln(1 + traffic left), so it falls fastest at the end of a piece.
      const passing = (traffic[i] - traffic[i + 1]) / (1 + traffic[i + 1]);
      const rate = ((amount / (toDay - days[i])) * passing) / Math.log1p(passing);
      return amount > 0 && passing > 1e-9 ? [{ fromDay: days[i], toDay, amount, rate }] : [];
    });
  return check(problem, schedule.stockKnots, fallsWith);
}
