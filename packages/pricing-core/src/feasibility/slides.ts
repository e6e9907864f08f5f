import type { Problem } from '../problem/problem.ts';
import type { DriftingRungs } from '../projection/drift/drifting-rungs.ts';
import { type Message, say } from '../validation/message.ts';
import { outpaces } from './findings.ts';
import type { Finding, Waiting } from './types.ts';
import { describeMoney } from './wording.ts';

/** A drifting ladder rises at every sale, so only its slide can reward waiting. */
export function checkSlides(problem: Problem, { prices, floors, perDay }: DriftingRungs): Waiting {
  const { startDay, days, curve, arrivals, monitoringCost, currency } = problem;
  if (prices.every((price, i) => price <= floors[i])) return { requiredMonitoringCost: 0, findings: [] };
  if (!outpaces(perDay, monitoringCost)) return { requiredMonitoringCost: perDay, findings: [] };

  // The slide over a typical gap between sales, on the rung where that is largest.
  const gain = prices.reduce((most, price, i) => {
    const gap = (days - startDay) / Math.max(1, arrivals * curve.share(price));
    return Math.max(most, Math.min(price - floors[i], perDay * gap));
  }, 0);
  const money = (minor: number, name: string): Message => describeMoney(minor, currency, name);
  const cost = monitoringCost > 0 ? say`only ${money(monitoringCost, 'monitoringCost')} a day` : 'nothing';
  const finding: Finding = {
    code: 'SLIDE',
    ...say`The price slides by ${money(perDay, 'fallPerDay')} a day between sales, but watching it costs shoppers ${cost}. Holding off through a quiet spell saves them ${money(gain, 'gain')}.`,
    stock: null,
    day: null,
    fromDay: startDay,
    toDay: days,
    gain,
  };
  return { requiredMonitoringCost: perDay, findings: [finding] };
}
