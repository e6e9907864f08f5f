import type { OrderLines } from './types.ts';

const NOTABLE_CORRELATION = -0.25;
const STANDARD_ERRORS = 3;

/** Whether log price falls with log quantity, each measured from the mean of its group. */
function fallsWithin(groups: Iterable<readonly OrderLines[]>): boolean {
  let [joint, prices, sizes, degrees] = [0, 0, 0, 0];
  for (const lines of groups) {
    const count = lines.reduce((sum, line) => sum + line.count, 0);
    const meanLog = (key: 'price' | 'quantity') =>
      lines.reduce((sum, line) => sum + line.count * Math.log(line[key]), 0) / count;
    const [meanPrice, meanSize] = [meanLog('price'), meanLog('quantity')];
    for (const line of lines) {
      const [price, size] = [Math.log(line.price) - meanPrice, Math.log(line.quantity) - meanSize];
      joint += line.count * price * size;
      prices += line.count * price * price;
      sizes += line.count * size * size;
    }
    degrees += Math.max(count - 1, 0);
  }
  if (prices < 1e-12 || sizes < 1e-12) return false;
  const correlation = joint / Math.sqrt(prices * sizes);
  return correlation < NOTABLE_CORRELATION && -correlation * Math.sqrt(degrees) > STANDARD_ERRORS;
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
  return fallsWithin(days.values()) || fallsWithin([lines]);
}
