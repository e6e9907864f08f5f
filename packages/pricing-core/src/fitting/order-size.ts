import type { OrderLines } from './types.ts';

/** How many times larger the cheaper orders must be, and by how many standard errors. */
const NOTABLY_LARGER = 1.5;
const STANDARD_ERRORS = 3;

type Groups = readonly (readonly OrderLines[])[];
type IsCheap = (price: number, median: number) => boolean;

/** Most orders often pay the median, which is the list price in one shop and the discount in another. */
const SPLITS: IsCheap[] = [(price, median) => price < median, (price, median) => price <= median];

const total = (lines: readonly OrderLines[], of: (line: OrderLines) => number) =>
  lines.reduce((sum, line) => sum + line.count * of(line), 0);

function medianPrice(lines: readonly OrderLines[]): number {
  let below = total(lines, () => 0.5);
  return lines.toSorted((a, b) => a.price - b.price).find(({ count }) => (below -= count) <= 0)?.price ?? 0;
}

/**
 * Regresses log quantity on paying less than others of the same group. A correlation with price itself would miss
 * one tier of large orders among many other prices.
 */
function cheaperAreLarger(groups: Groups, isCheap: IsCheap): boolean {
  let [joint, splits, sizes, degrees] = [0, 0, 0, -1];
  for (const lines of groups) {
    const count = total(lines, () => 1);
    const median = medianPrice(lines);
    const cheap = (line: OrderLines) => Number(isCheap(line.price, median));
    const cheapShare = total(lines, cheap) / count;
    const meanSize = total(lines, (line) => Math.log(line.quantity)) / count;
    joint += total(lines, (line) => cheap(line) * (Math.log(line.quantity) - meanSize));
    sizes += total(lines, (line) => (Math.log(line.quantity) - meanSize) ** 2);
    splits += count * cheapShare * (1 - cheapShare);
    degrees += count - 1;
  }
  if (splits === 0 || degrees < 1) return false;
  const logRatio = joint / splits;
  const error = Math.sqrt(Math.max(sizes - logRatio * joint, 0) / degrees / splits);
  return logRatio > Math.max(Math.log(NOTABLY_LARGER), STANDARD_ERRORS * error);
}

/**
 * Quantity discounts make cheap days look busy, though it is the large order that made the day cheap. The sign is
 * that larger orders pay less: on the same day, or over the whole history where days hold few orders.
 */
export function priceFollowsOrderSize(orders: readonly OrderLines[]): boolean {
  const lines = orders.filter(({ price, quantity, count }) => price > 0 && quantity > 0 && count > 0);
  const days = new Map<number, OrderLines[]>();
  for (const line of lines) {
    const sameDay = days.get(line.day);
    if (sameDay) sameDay.push(line);
    else days.set(line.day, [line]);
  }
  const groupings: Groups[] = lines.length > 0 ? [[...days.values()], [lines]] : [];
  return groupings.some((groups) => SPLITS.some((isCheap) => cheaperAreLarger(groups, isCheap)));
}
