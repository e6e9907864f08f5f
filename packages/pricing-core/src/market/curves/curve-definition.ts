import type { z } from 'zod';
import type { DemandCurve } from './demand-curve.ts';

/** A kind of curve: how its parameters are checked, and the curve they describe. */
export interface CurveDefinition<Parameters> {
  schema: z.ZodType<Parameters>;
  create: (parameters: Parameters) => DemandCurve;
}

export interface CurveParameter {
  /** For a form. */
  label: string;
  /** For the API. */
  description: string;
  money?: true;
}

/**
 * A curve in the terms that a fit searches: its elasticity at the mean price and, for some, a shape. Sales fix those
 * well, while a curve's own parameters trade off against traffic. A negative elasticity mirrors the curve, so that
 * sales which rise with price show as such.
 */
export interface FittingForm {
  /** The range searched, and the value taken where the history has too few prices to tell. */
  shape?: { low: number; usual: number; high: number };
  /** ln S, up to a constant, as a function of price over mean price. */
  logShare: (elasticity: number, shape: number) => (ratio: number) => number;
}

export interface PricesSeen {
  mean: number;
  lowest: number;
}

/** A curve given by a formula. The API's types, the dashboard's form and the command's help are made from this. */
export interface FormulaDefinition<Name extends string> extends CurveDefinition<Record<Name, number>> {
  /** For a menu. */
  label: string;
  /** One line for the API. */
  description: string;
  /** The formula, as a sentence. */
  formula: string;
  parameters: Record<Name, CurveParameter>;
  /** Parameters that make `price` a plausible one, for a form to start from. */
  around: (price: number) => Record<Name, number>;
  fitting: FittingForm & {
    /** What choosing it for a fit assumes. */
    description: string;
    /** The curve's own parameters, for a positive elasticity. */
    toParameters: (elasticity: number, shape: number, prices: PricesSeen) => Record<Name, number>;
  };
}
