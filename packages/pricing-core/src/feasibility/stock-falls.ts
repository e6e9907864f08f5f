import type { Problem } from '../problem/problem.ts';
import type { StockRungs } from '../schedules/stock-rungs.ts';
import { say } from '../validation/message.ts';
import { outpaces, worstFindings } from './findings.ts';
import type { Finding, Waiting } from './types.ts';
import { describeCount, describeMoney } from './wording.ts';

/** Checks (sale rate) × (fall at the next sale) at the last unit of every rung that can be reached. */
export function checkStockFalls(problem: Problem, { units, prices }: StockRungs): Waiting {
  const { curve, startDay, monitoringCost, currency } = problem;
  const slices = problem.clock.slices.filter(({ toDay }) => toDay > startDay);
  const busiest = Math.max(...slices.map(({ rate }) => rate));
  const findings: Finding[] = [];
  let required = 0;
  let left = problem.stock;
  for (let i = 0; i + 1 < prices.length; i++) {
    const share = curve.share(prices[i]);
    if (share === 0) break;
    left -= units[i];
    const fall = prices[i] - prices[i + 1];
    required = Math.max(required, busiest * share * fall);
    if (!outpaces(busiest * share * fall, monitoringCost)) continue;
    const pays = ({ rate }: { rate: number }): boolean => outpaces(rate * share * fall, monitoringCost);
    const step = say`from ${describeMoney(prices[i], currency, 'from')} down to ${describeMoney(prices[i + 1], currency, 'to')}`;
    findings.push({
      code: 'FALL_AFTER_SALE',
      ...say`With ${describeCount(left + 1, 'unit')} left, shoppers gain up to ${describeMoney(fall, currency, 'gain')} by letting someone else buy first: the next sale takes the price ${step}.`,
      stock: left + 1,
      day: null,
      fromDay: Math.max(startDay, slices.find(pays)?.fromDay ?? 0),
      toDay: slices.findLast(pays)?.toDay ?? problem.days,
      gain: fall,
    });
  }
  return { requiredMonitoringCost: required, findings: worstFindings(findings) };
}
