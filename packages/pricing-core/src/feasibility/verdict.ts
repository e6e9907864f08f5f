import { minorPerMajor } from '../money/currency.ts';
import type { Problem } from '../problem/problem.ts';
import { say } from '../validation/message.ts';
import type { Feasibility, Finding, Note, Waiting } from './types.ts';
import { describeDay, describeMoney } from './wording.ts';

function cutAtStart({ floor, startDay, currency }: Problem, openingPrice: number): Finding {
  const cut = say`from ${describeMoney(floor, currency, 'from')} to ${describeMoney(openingPrice, currency, 'to')}`;
  return {
    code: 'CUT_AT_START',
    ...say`This plan cuts the posted price ${cut} on ${describeDay(startDay)}, which rewards shoppers who waited.`,
    stock: null,
    day: startDay,
    fromDay: startDay,
    toDay: startDay,
    gain: floor - openingPrice,
  };
}

/** The verdict on a plan, in major units. */
export function verdictOn(
  problem: Problem,
  openingPrice: number,
  waiting: Waiting,
  notes: Note[],
): Feasibility {
  const scale = minorPerMajor(problem.currency);
  const cuts = openingPrice < problem.floor ? [cutAtStart(problem, openingPrice)] : [];
  const findings = [...cuts, ...waiting.findings].map((finding) => ({
    ...finding,
    gain: finding.gain / scale,
  }));
  const required = cuts.length > 0 ? null : waiting.requiredMonitoringCost;
  return {
    robust: findings.length === 0,
    // 0.07 × 100 / 100 is above 0.07, and a robust plan must not seem to need more than it was given.
    requiredMonitoringCost: required === null ? null : Number((required / scale).toPrecision(15)),
    largestGain: Math.max(0, ...findings.map(({ gain }) => gain)),
    findings,
    notes,
  };
}
