import type { ReturnRate } from '@rungs/pricing-core';
import type { SalesRecords } from './sales-records.ts';

/** Imported lines do not say which sale a return undoes, so its wait is taken to be this. */
const USUAL_DAYS_AWAY = 14;
/** Fewer returns than this are no rate, and a smaller share moves no price. */
const [FEWEST_RETURNS, LEAST_SHARE] = [3, 0.01];
/** More than this is a file of refunds, or one that starts just after a busy season. */
const MOST_SHARE = 0.8;
/** A line counts as at most the size that this share of sales stay within: a mistyped order, cancelled, is no return. */
const ORDINARY = 0.99;

function importedReturns({ imported }: SalesRecords): { sold: number; returned: number } {
  const lines = imported.filter(({ kind }) => kind === 'LINE' || kind === 'ORDER_LINE');
  const sales = lines.filter(({ units }) => units > 0).sort((a, b) => a.units - b.units);
  let left = ORDINARY * sales.reduce((sum, { count }) => sum + count, 0);
  const largest = sales.find(({ count }) => (left -= count) <= 0)?.units ?? 0;
  const total = (sign: number): number =>
    lines.reduce((sum, { units, count }) => sum + count * Math.min(Math.max(sign * units, 0), largest), 0);
  return { sold: total(1), returned: total(-1) };
}

/** From imported order lines or live sales, whichever holds more returns. Period totals are net, and show none. */
export function returnRateOf(records: SalesRecords): ReturnRate | null {
  const { totals } = records;
  const imported = importedReturns(records);
  const { sold, returned } = imported.returned > totals.returned ? imported : totals;
  if (returned < FEWEST_RETURNS || returned < LEAST_SHARE * sold) return null;
  const days = totals.returned >= FEWEST_RETURNS ? totals.daysAway / totals.returned : USUAL_DAYS_AWAY;
  return {
    share: Number(Math.min(returned / sold, MOST_SHARE).toFixed(2)),
    days: Math.max(Math.round(days), 1),
  };
}
