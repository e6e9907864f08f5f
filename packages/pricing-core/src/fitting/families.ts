import type { FittingForm, PricesSeen } from '../market/curves/curve-definition.ts';
import { type DemandCurveInput, FORMULA_NAMES, type FormulaName, FORMULAS } from '../market/curves/curves.ts';

type UpperSnake<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? '' : '_'}${Uppercase<First>}${UpperSnake<Rest>}`
  : '';

/** A formula's name as an enum spells it: CONSTANT_ELASTICITY for constantElasticity. */
export type CurveFamily = UpperSnake<FormulaName>;

interface Family extends FittingForm {
  description: string;
  curve: (elasticity: number, shape: number, prices: PricesSeen) => DemandCurveInput;
}

export const FAMILIES = Object.fromEntries(
  FORMULA_NAMES.map((name): [string, Family] => {
    const { toParameters, ...form } = FORMULAS[name].fitting;
    const family = name.replace(/[A-Z]/g, '_$&').toUpperCase();
    return [family, { ...form, curve: (...terms) => ({ [name]: toParameters(...terms) }) }];
  }),
) as Record<CurveFamily, Family>;

/** In order of preference, where the sales cannot choose. */
export const CURVE_FAMILIES = Object.keys(FAMILIES) as readonly CurveFamily[];

export function describeFamily(family: CurveFamily): string {
  return FAMILIES[family].description;
}

/** The model that a fit has to beat. */
export const IGNORING_PRICE: FittingForm = { logShare: () => () => 0 };

/** ln(S(price) / S(mean price)), as a function of their ratio. */
export function relativeLogShare(
  form: FittingForm,
  elasticity: number,
  shape: number,
): (ratio: number) => number {
  const logShare = form.logShare(elasticity, shape);
  const atMean = logShare(1);
  return (ratio) => logShare(ratio) - atMean;
}
