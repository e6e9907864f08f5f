import type { Market, MarketInput, SeenSales } from '../market/types.ts';
import type { RulesInput } from './rules.ts';

export const POLICY_KINDS = [
  'RECOMMENDED',
  'GUARANTEED',
  'DISCOUNTED',
  'FIXED',
  'STOCK_LADDER',
  'PACED_LADDER',
  'MYOPIC_OPTIMAL',
  'CUSTOM_LADDER',
  'CALENDAR',
] as const;
export type PolicyKind = (typeof POLICY_KINDS)[number];

/** What to solve, as plain JSON. Prices are decimal strings and other money is floats, both in major units. */
export interface EvaluateInput {
  /** USD when left out. */
  currency?: string | null;
  market: MarketInput;
  policy?: PolicyInput | null;
  rules?: RulesInput | null;
  /** Sunk: it changes the margin shown and `rules.minMarginPercent`, never the best price. */
  unitCost?: string | null;
}

export interface PolicyInput {
  kind?: PolicyKind | null;
  /** DISCOUNTED: per day; tuned when left out. */
  discountRate?: number | null;
  /** DISCOUNTED: how far the price slides a day since the last sale. */
  drift?: number | null;
  /** CUSTOM_LADDER: each price holds from that stock level down to the next rung. */
  rungs?: { fromStock: number; price: string }[] | null;
  /**
   * CALENDAR: each price holds from that day until the next step. A step with `ifSoldBelow` is skipped unless less
   * than that share of the market's stock has sold by its day.
   */
  calendar?: { fromDay: number; price: string; ifSoldBelow?: number | null }[] | null;
}

/** A checked input, with its defaults filled in. It is itself a valid input. */
export interface ParsedInput extends EvaluateInput {
  currency: string;
  market: Market;
  policy: PolicyInput & { kind: PolicyKind };
  rules: RulesInput;
}

/** A state in mid-season to solve from. */
export interface Start {
  /** Counted from the season's start. */
  day: number;
  stock: number;
  /** The posted price in minor units, which a robust ladder does not undercut. Null for none. */
  price: number | null;
  /** The season's sales so far, which sharpen the market's `uncertainty`. */
  seen?: SeenSales[] | null;
  /**
   * How many units sold before `day` are still expected back. They restock; their refunds belong to the takings
   * before `day`, and are no part of the projection.
   */
  comingBack?: number | null;
  /** The stock of each of the market's sizes, which sum to `stock`. Left out, sizes are taken to have sold by their shares. */
  sizes?: number[] | null;
}

export interface SolveOptions {
  start?: Start | null;
  /** Allow fractions of a minor unit, to compare with published figures. */
  unrounded?: boolean;
  /** Under uncertainty, returns or sizes: a quicker answer, good to about 1% and marked `approximate`. */
  rough?: boolean;
}
