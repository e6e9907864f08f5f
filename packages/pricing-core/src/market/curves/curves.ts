import type { z } from 'zod';
import { refuse } from '../../validation/errors.ts';
import { record } from '../../validation/fields.ts';
import type { CurveDefinition, FormulaDefinition } from './curve-definition.ts';
import { constantElasticity } from './constant-elasticity.ts';
import type { DemandCurve } from './demand-curve.ts';
import { exponential } from './exponential.ts';
import { logit } from './logit.ts';
import { lognormal } from './lognormal.ts';
import { points } from './points.ts';
import { uniform } from './uniform.ts';
import { weibull } from './weibull.ts';

/** In the order that a fit prefers them, where the sales cannot choose. */
const formulas = { exponential, constantElasticity, uniform, logit, lognormal, weibull };
const table = { ...formulas, points };

export type FormulaName = keyof typeof formulas;
export const FORMULA_NAMES = Object.keys(formulas) as readonly FormulaName[];

/** Every curve that has a formula, for code that treats them all alike. */
export const FORMULAS = formulas as Record<FormulaName, FormulaDefinition<string>>;

export type CurveName = keyof typeof table;
type CurveParameters = { [Name in CurveName]: Parameters<(typeof table)[Name]['create']>[0] };

/** Exactly one family, with its parameters in major units: `{ exponential: { mean: 100 } }`. */
export type DemandCurveInput = { [Name in CurveName]?: CurveParameters[Name] | null };

const families: { [Name in CurveName]: CurveDefinition<CurveParameters[Name]> } = table;
const names = Object.keys(families) as CurveName[];
const ONE_FAMILY = `must have exactly one of ${names.join(', ')}`;

export const curveSchema: z.ZodType<DemandCurveInput> = record(
  Object.fromEntries(names.map((name) => [name, families[name].schema.nullish()])),
)
  .transform((curve) => Object.fromEntries(Object.entries(curve).filter(([, value]) => value != null)))
  .refine((curve) => Object.keys(curve).length === 1, ONE_FAMILY);

function createFamily<Name extends CurveName>(name: Name, parameters: CurveParameters[Name]): DemandCurve {
  return families[name].create(parameters);
}

export function createCurve(input: DemandCurveInput): DemandCurve {
  for (const name of names) {
    const parameters = input[name];
    if (parameters != null) return createFamily(name, parameters);
  }
  return refuse(['market', 'curve'], ONE_FAMILY);
}
