import type { Problem } from '../problem/problem.ts';
import type { DateSchedule } from '../schedules/by-date.ts';
import { worstFindings } from './findings.ts';
import type { Finding, Waiting } from './types.ts';
import { describeCount, describeDay, describeMoney } from './wording.ts';

function markdownAt(
  { monitoringCost, currency }: Problem,
  { fromDay, prices }: DateSchedule,
  step: number,
): Finding {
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
  return {
    code: 'MARKDOWN',
    message:
      `Shoppers who arrive from ${describeDay(waitFrom)} gain up to ${describeMoney(gain, currency)} by waiting ` +
      `for the markdown to ${describeMoney(prices[step], currency)} on ${describeDay(day)}. ` +
      `They start to wait ${lead} before it.`,
    stock: null,
    day,
    fromDay: waitFrom,
    toDay: day,
    gain,
  };
}

/** No finite monitoring cost deters waiting for a markdown on a date; it only shortens the wait. */
export function checkMarkdowns(problem: Problem, schedule: DateSchedule): Waiting {
  const findings = schedule.prices.flatMap((price, step) =>
    step > 0 && price < schedule.prices[step - 1] ? [markdownAt(problem, schedule, step)] : [],
  );
  return { requiredMonitoringCost: findings.length > 0 ? null : 0, findings: worstFindings(findings) };
}
