import {
  createCurve,
  currencyDecimals,
  type Demand,
  type FormulaName,
  FORMULAS,
} from '@rungs/pricing-core/internal';
import { toDecimalText } from '../../../lib/format/decimal-text.ts';
import type { DemandDraft, SalesPoint } from '../draft/draft.ts';
import { roundPrice, textOf } from '../draft/numbers.ts';

// Each way of editing demand starts from whatever curve is there, read off around the price that matters.

export interface Reading {
  demand: Demand;
  /** The price around which the curve is read. */
  anchor: number;
  currency: string;
}

/** A price is no anchor if fewer or more than these shares of shoppers would pay it: the curve is flat there. */
const [FEWEST_PAYING, MOST_PAYING] = [1e-6, 0.9];
/** Without a preferred price, the anchor is the price that this share would pay. */
const TYPICAL_PAYING = 1 / 3;
/** No point is put where more than this share would pay, since the price there runs off towards 0. */
const NEARLY_ALL = 0.97;
/** Sales at the two estimates and at the drawn points, as multiples of those at the anchor. */
const ESTIMATE_MULTIPLES = [1, 0.5];
const POINT_MULTIPLES = [2.5, 1.6, 1, 0.55, 0.25, 0.06];

/** The preferred price if a fair share of shoppers would pay it, or else the middle of the curve. */
export function anchorOf({ curve: input }: Demand, preferred: number): number {
  const curve = createCurve(input);
  const [all, paying] = [curve.share(0), curve.share(preferred)];
  return paying > all * FEWEST_PAYING && paying < all * MOST_PAYING
    ? preferred
    : curve.priceAt(all * TYPICAL_PAYING) || preferred;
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
    const price = curve.priceAt(Math.min(multiple * curve.share(anchor), NEARLY_ALL * curve.share(0)));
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
  const [first = { price: '', units: '' }, second = { price: '', units: '' }] = pointsAt(
    reading,
    ESTIMATE_MULTIPLES,
  );
  return { source: 'estimates', points: [first, second] };
}

export function asPoints(reading: Reading): DemandDraft & { source: 'points' } {
  return {
    source: 'points',
    points: pointsAt(reading, POINT_MULTIPLES),
    arrivalsPerDay: reading.demand.arrivalsPerDay,
  };
}

/** A curve of this family with the same sales at the anchor. */
export function asFormula(
  { demand, anchor }: Reading,
  family: FormulaName,
): DemandDraft & { source: 'formula' } {
  const numbers = FORMULAS[family].around(anchor);
  const buyers = demand.arrivalsPerDay * createCurve(demand.curve).share(anchor);
  const arrivalsPerDay = toDecimalText(buyers / createCurve({ [family]: numbers }).share(anchor), 3);
  const parameters = Object.entries(numbers).map(([name, value]) => [name, toDecimalText(value, 3)] as const);
  return { source: 'formula', family, parameters: Object.fromEntries(parameters), arrivalsPerDay };
}
