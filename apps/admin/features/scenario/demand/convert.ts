import { createCurve, currencyDecimals, type Demand } from '@rungs/pricing-core';
import { toDecimalText } from '../../../lib/format/decimal-text.ts';
import type { DemandDraft, Family, SalesPoint } from '../draft/draft.ts';
import { roundPrice, textOf } from '../draft/numbers.ts';

// Each way of editing demand starts from whatever curve is there, read off around the price that matters.

export interface Reading {
  demand: Demand;
  /** The price around which the curve is read. */
  anchor: number;
  currency: string;
}

/** The preferred price if a fair share of shoppers would pay it, or else the middle of the curve. */
export function anchorOf({ curve: input }: Demand, preferred: number): number {
  const curve = createCurve(input);
  const [all, paying] = [curve.share(0), curve.share(preferred)];
  return paying > all * 1e-6 && paying < all * 0.9 ? preferred : curve.priceAt(all / 3) || preferred;
}

/** About where a ladder will lie: the price that just sells `unitsPerWeek`, or the one that earns most if that is higher. */
export function likelyPrice({ arrivalsPerDay, curve: input }: Demand, unitsPerWeek: number): number {
  const curve = createCurve(input);
  const clearing = curve.priceAt(
    Math.min(unitsPerWeek / (7 * arrivalsPerDay), curve.share(0)) || curve.share(0),
  );
  return Number(Math.max(clearing, curve.peaks(0).find(Number.isFinite) ?? 0).toPrecision(2));
}

/** Points at which sales are these multiples of those at the anchor. */
function pointsAt({ demand, anchor, currency }: Reading, multiples: number[]): SalesPoint[] {
  const curve = createCurve(demand.curve);
  const priceAt = (multiple: number): string => {
    if (multiple === 1 && Number(anchor.toFixed(currencyDecimals(currency))) === anchor)
      return textOf(anchor);
    const price = curve.priceAt(Math.min(multiple * curve.share(anchor), 0.97 * curve.share(0)));
    // On a flat or heavy-tailed curve the points would otherwise lie far off.
    const [lowest, highest] =
      multiple > 1 ? [anchor / multiple, anchor] : [anchor, anchor * (1 - Math.log(multiple))];
    return roundPrice(Math.min(Math.max(price, lowest), highest), currency);
  };
  const prices = [...new Set(multiples.map(priceAt))].sort((a, b) => Number(a) - Number(b));
  return prices.map((price) => ({
    price,
    units: toDecimalText(7 * demand.arrivalsPerDay * curve.share(Number(price)), 3),
  }));
}

export function asEstimates(reading: Reading): DemandDraft & { source: 'estimates' } {
  const [first = { price: '', units: '' }, second = { price: '', units: '' }] = pointsAt(reading, [1, 0.5]);
  return { source: 'estimates', points: [first, second] };
}

export function asPoints(reading: Reading): DemandDraft & { source: 'points' } {
  return {
    source: 'points',
    points: pointsAt(reading, [2.5, 1.6, 1, 0.55, 0.25, 0.06]),
    arrivalsPerDay: reading.demand.arrivalsPerDay,
  };
}

interface FamilyForm {
  label: string;
  /** Each parameter's label, and whether it is an amount of money. */
  parameters: Record<string, { label: string; money?: true }>;
  /** Parameters that make `price` a plausible one. */
  around: (price: number) => Record<string, number>;
}

export const FAMILY_FORMS: Record<Family, FamilyForm> = {
  exponential: {
    label: 'Steady decline (exponential)',
    parameters: { mean: { label: 'Average would pay', money: true } },
    around: (price) => ({ mean: price / 2 }),
  },
  uniform: {
    label: 'Straight line (uniform)',
    parameters: {
      min: { label: 'Everybody would pay', money: true },
      max: { label: 'Nobody would pay over', money: true },
    },
    around: (price) => ({ min: price / 2, max: 1.5 * price }),
  },
  logit: {
    label: 'S-shape (logit)',
    parameters: {
      midpoint: { label: 'Half would pay', money: true },
      spread: { label: 'Spread', money: true },
    },
    around: (price) => ({ midpoint: price, spread: price / 5 }),
  },
  lognormal: {
    label: 'Long tail (lognormal)',
    parameters: { median: { label: 'Half would pay', money: true }, sigma: { label: 'Spread' } },
    around: (price) => ({ median: price, sigma: 0.3 }),
  },
  weibull: {
    label: 'Sharp drop (Weibull)',
    parameters: { shape: { label: 'Sharpness' }, scale: { label: '37% would pay', money: true } },
    around: (price) => ({ shape: 3, scale: price }),
  },
  constantElasticity: {
    label: 'Constant elasticity',
    parameters: {
      elasticity: { label: 'Elasticity' },
      minPrice: { label: 'Everybody would pay', money: true },
    },
    around: (price) => ({ elasticity: 2.5, minPrice: price / 2 }),
  },
};

/** A curve of this family with the same sales at the anchor. */
export function asFormula({ demand, anchor }: Reading, family: Family): DemandDraft & { source: 'formula' } {
  const numbers = FAMILY_FORMS[family].around(anchor);
  const buyers = demand.arrivalsPerDay * createCurve(demand.curve).share(anchor);
  const arrivalsPerDay = toDecimalText(buyers / createCurve({ [family]: numbers }).share(anchor), 3);
  const parameters = Object.entries(numbers).map(([name, value]) => [name, toDecimalText(value, 3)] as const);
  return { source: 'formula', family, parameters: Object.fromEntries(parameters), arrivalsPerDay };
}
