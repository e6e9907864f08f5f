import { minorPerMajor } from '../money/currency.ts';
import { firstIndex } from '../numerics/search.ts';
import { readerOf } from '../schedules/schedules.ts';
import type { Solution } from '../solve/solve.ts';
import { refuse } from '../validation/errors.ts';

/** The rung is at least `price`, in minor units, once the stock is at or under the line. */
export interface StepUpLine {
  price: number;
  points: { day: number; stock: number }[];
}

const MOST_LINES = 32;

/** Up to `count` prices, spread over those that most seasons stay within. */
function likelyPrices({ policy, projection, currency }: Solution, count: number): number[] {
  const { schedule, openingPrice } = policy;
  const bands = projection.path.flatMap(({ price }) =>
    [price.low, price.high].map((amount) => amount * minorPerMajor(currency)),
  );
  const [low, high] = [Math.min(...bands), Math.max(...bands)];
  const levels = readerOf(schedule).levels?.(schedule);
  if (levels) {
    const above = levels.slice(1).filter((price) => price >= Math.min(openingPrice, low));
    const likely = Math.min(above.length, Math.max(count, above.filter((price) => price <= high).length));
    const shown = Math.min(count, likely);
    return Array.from(
      { length: shown },
      (_, i) => above[Math.round((i * (likely - 1)) / Math.max(1, shown - 1))],
    );
  }
  const spread = Array.from({ length: count }, (_, i) => Math.round(low + ((high - low) * (i + 1)) / count));
  return [...new Set(spread)].filter((price) => price > Math.round(low));
}

/** Lines of stock against the date, by ascending price. None for a policy that takes no notice of the pace. */
export function stepUpLines(solution: Solution, count = 6): StepUpLine[] {
  if (!Number.isInteger(count) || count < 1 || count > MOST_LINES) {
    refuse(['count'], `must be a whole number from 1 to ${MOST_LINES}`);
  }
  const { schedule, stock } = solution.policy;
  const { priceAt, followsPace } = readerOf(schedule);
  if (!followsPace) return [];
  return likelyPrices(solution, count).map((price) => ({
    price,
    points: solution.projection.path.map(({ day }) => ({
      day,
      stock: firstIndex(stock, (fewer) => priceAt(schedule, fewer + 1, day, 0) < price),
    })),
  }));
}
