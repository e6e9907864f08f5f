import { clamp, firstIndex } from '../../numerics/search.ts';
import { finite, list, nonNegative, record } from '../../validation/fields.ts';
import { LIMITS } from '../../validation/limits.ts';
import type { CurveDefinition } from './curve-definition.ts';
import type { DemandCurve } from './demand-curve.ts';

export interface DemandPoint {
  price: number;
  share: number;
}

const SHARE_RANGE = 'must be between 0 and 1';
const point = record({ price: nonNegative(), share: finite.min(0, SHARE_RANGE).max(1, SHARE_RANGE) });

const byPrice = (a: DemandPoint, b: DemandPoint): number => a.price - b.price;

const schema = list(point, LIMITS.curvePoints).superRefine((given, context) => {
  const complain = (message: string, ...path: (string | number)[]): void =>
    context.addIssue({ code: 'custom', message, path });
  const sorted = given.toSorted(byPrice);
  if (sorted.length < 2) complain('must have at least two points');
  else if (sorted.every(({ share }) => share === 0)) complain('must have a share above 0');
  sorted.slice(1).forEach((next, index) => {
    const { price, share } = sorted[index];
    if (next.price - price < 1e-9) complain(`repeats the price ${price}`, given.indexOf(next), 'price');
    else if (next.share > share) {
      const rise = `from ${share} at ${price} to ${next.share} at ${next.price}`;
      complain(`must not rise with the price, but goes ${rise}`, given.indexOf(next), 'share');
    }
  });
});

/** Straight lines between the points. Nothing is extrapolated: flat below the first, zero above the last. */
function create(given: DemandPoint[]): DemandCurve {
  const sorted = given.toSorted(byPrice);
  const prices = sorted.map(({ price }) => price);
  const shares = sorted.map(({ share }) => share);
  const last = sorted.length - 1;
  const slopes = prices.slice(1).map((price, i) => (shares[i] - shares[i + 1]) / (price - prices[i]));
  const segmentOf = (price: number): number => firstIndex(last - 1, (i) => prices[i + 1] >= price);

  function peaks(cost: number): number[] {
    const found: number[] = [];
    let rising = true;
    for (let i = 0; i < last; i++) {
      const top = slopes[i] > 0 ? (prices[i] + cost + shares[i] / slopes[i]) / 2 : Infinity;
      if (top < prices[i + 1] && (rising || top > prices[i])) found.push(Math.max(top, prices[i]));
      rising = top >= prices[i + 1];
    }
    if (rising) found.push(prices[last]);
    return found;
  }

  return {
    share: (price) => {
      if (price <= prices[0]) return shares[0];
      if (price > prices[last]) return 0;
      const i = segmentOf(price);
      return Math.min(shares[i], shares[i + 1] + slopes[i] * (prices[i + 1] - price));
    },
    density: (price) => (price < prices[0] || price > prices[last] ? 0 : slopes[segmentOf(price)]),
    priceAt: (share) => {
      if (share > shares[0]) return 0;
      if (share <= shares[last]) return prices[last];
      const i = firstIndex(last, (index) => shares[index + 1] < share);
      return clamp(prices[i] + (shares[i] - share) / slopes[i], prices[i], prices[i + 1]);
    },
    peaks,
    corners: prices,
    // The virtual value drops at every corner where the line flattens.
    regular:
      slopes.every((slope, i) => i === 0 || shares[i] === 0 || slope >= slopes[i - 1] * (1 - 1e-9)) &&
      prices[0] * slopes[0] <= shares[0],
  };
}

export const points: CurveDefinition<DemandPoint[]> = { schema, create };
