import { FORMULA_NAMES, type FormulaName, FORMULAS } from '@rungs/pricing-core/internal';
import { Extensions, Field, Float } from 'type-graphql';
import { InputAndObjectType } from '../../server/graphql/input-and-object-type.ts';

@InputAndObjectType('DemandPointInput', 'DemandPoint', 'One point of a drawn demand curve.')
export class DemandPoint {
  @Field(() => Float, { description: 'A price, in major units.' })
  price!: number;

  @Field(() => Float, { description: 'The share of shoppers who would pay it, from 0 to 1.' })
  share!: number;
}

@Extensions({ oneOf: true })
@InputAndObjectType(
  'DemandCurveInput',
  'DemandCurve',
  'The share of shoppers who would pay each price. Exactly one field is set. Money is in major units.',
)
export class DemandCurve {
  @Field(() => [DemandPoint], {
    nullable: true,
    description: 'Your own points, joined by a curve that never rises.',
  })
  points?: DemandPoint[] | null;
}

/** Makes the types of a formula's parameters, such as LogitInput and LogitCurve, and their field of DemandCurve. */
function addFormula(name: FormulaName): void {
  const { description, formula, parameters } = FORMULAS[name];
  const stem = name.charAt(0).toUpperCase() + name.slice(1);
  @InputAndObjectType(`${stem}Input`, `${stem}Curve`, formula)
  class Parameters {
    [parameter: string]: number;
  }
  for (const [parameter, about] of Object.entries(parameters)) {
    Field(() => Float, { description: about.description })(Parameters.prototype, parameter);
  }
  Field(() => Parameters, { nullable: true, description })(DemandCurve.prototype, name);
}

FORMULA_NAMES.forEach(addFormula);
