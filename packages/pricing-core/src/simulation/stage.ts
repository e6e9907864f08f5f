import type { Start } from '../input/types.ts';
import { createCurve } from '../market/curves/curves.ts';
import { type DemandCurve, rescaleCurve } from '../market/curves/demand-curve.ts';
import type { Market } from '../market/types.ts';
import { minorPerMajor } from '../money/currency.ts';
import type { Policy } from '../schedules/policy.ts';
import type { Customers } from './input.ts';

/** Everything that a season is played from. */
export interface Stage {
  currency: string;
  market: Market;
  /** As it is posted. */
  policy: Policy;
  /** What was known when a policy was solved in mid-season. */
  start?: Start | null;
  customers: Customers;
  seed: number;
  /** In minor units. Shoppers who would not pay it are never drawn. */
  lowestPrice: number;
  /** The fastest mean fall a day that the feasibility check worked out, in minor units; Infinity for none. */
  checkedFall: number;
}

/** The market's curve over prices in minor units. */
export function curveOf({ currency, market }: Pick<Stage, 'currency' | 'market'>): DemandCurve {
  return rescaleCurve(createCurve(market.curve), minorPerMajor(currency));
}
