import type { Problem } from '../problem/problem.ts';
import type { DateSchedule } from '../schedules/by-date.ts';
import { say } from '../validation/message.ts';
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
  const markdown = say`${describeMoney(prices[step], currency, 'price')} on ${describeDay(day)}`;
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
  const findings = schedule.prices.flatMap((price, step) =>
    step > 0 && price < schedule.prices[step - 1] ? [markdownAt(problem, schedule, step)] : [],
  );
  return { requiredMonitoringCost: findings.length > 0 ? null : 0, findings: worstFindings(findings) };
}
