import type { Problem } from '../problem/problem.ts';
import type { DateSchedule } from '../schedules/by-date.ts';
import type { DatedPrices } from '../schedules/schedule-reader.ts';
import { say } from '../validation/message.ts';
import { worstFindings } from './findings.ts';
import type { Finding, Waiting } from './types.ts';
import { describeCount, describeDay, describeMoney } from './wording.ts';

/** The calendar up to a step, as shoppers see it when every step that would spare them the fall is skipped. */
function dearestWayTo({ fromDay, prices, ifStockAbove }: DateSchedule, last: number): DatedPrices {
  const posted = (_: number, step: number): boolean =>
    step === last || (step < last && (ifStockAbove?.[step] == null || prices[step] > prices[last]));
  return { fromDay: fromDay.filter(posted), prices: prices.filter(posted) };
}

/** The finding for the last step of `way`, if it is a fall. `limit` is the stock that it needs more than. */
function markdownAt(
  { monitoringCost, currency }: Problem,
  way: DatedPrices,
  limit: number | null,
): Finding | null {
  const { fromDay, prices } = way;
  const step = prices.length - 1;
  if (step === 0 || prices[step] >= prices[step - 1]) return null;
  const day = fromDay[step];
  let waitFrom = day;
  let gain = 0;
  for (let earlier = step - 1; earlier >= 0 && prices[earlier] > prices[step]; earlier--) {
    const saving = prices[earlier] - prices[step];
    const worthWaitingFrom = day - saving / monitoringCost;
    if (earlier < step - 1 && worthWaitingFrom >= fromDay[earlier + 1]) continue;
    waitFrom = Math.max(fromDay[earlier], worthWaitingFrom);
    gain = Math.max(gain, saving);
  }
  const lead = day - waitFrom < 0.1 ? 'just' : `up to ${describeCount(day - waitFrom, 'day')}`;
  const condition = limit === null ? '' : `, which comes if more than ${describeCount(limit, 'unit')} remain`;
  const markdown = say`${describeMoney(prices[step], currency, 'price')} on ${describeDay(day)}${condition}`;
  return {
    code: 'MARKDOWN',
    ...say`Shoppers who arrive from ${describeDay(waitFrom, 'fromDay')} gain up to ${describeMoney(gain, currency, 'gain')} by waiting for the markdown to ${markdown}. They start to wait ${lead} before it.`,
    stock: null,
    day,
    fromDay: waitFrom,
    toDay: day,
    gain,
  };
}

/** No finite monitoring cost deters waiting for a markdown on a date; it only shortens the wait. */
export function checkMarkdowns(problem: Problem, schedule: DateSchedule): Waiting {
  const findings = schedule.prices.flatMap(
    (_, step) =>
      markdownAt(problem, dearestWayTo(schedule, step), schedule.ifStockAbove?.[step] ?? null) ?? [],
  );
  return { requiredMonitoringCost: findings.length > 0 ? null : 0, findings: worstFindings(findings) };
}
