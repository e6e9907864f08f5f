import { Extensions, Field, Float } from 'type-graphql';
import { InputAndObjectType } from '../../server/graphql/input-and-object-type.ts';

@InputAndObjectType('ExponentialInput', 'ExponentialCurve', 'The share who would pay p is exp(−p / mean).')
export class ExponentialCurve {
  @Field(() => Float, { description: 'The average that a shopper would pay.' })
  mean!: number;
}

@InputAndObjectType('UniformInput', 'UniformCurve', 'Every value between min and max is equally common.')
export class UniformCurve {
  @Field(() => Float, { description: 'Everybody would pay this.' })
  min!: number;

  @Field(() => Float, { description: 'Nobody would pay more.' })
  max!: number;
}

@InputAndObjectType(
  'LogitInput',
  'LogitCurve',
  'The share who would pay p is 1 / (1 + exp((p − midpoint) / spread)).',
)
export class LogitCurve {
  @Field(() => Float, { description: 'Half would pay this.' })
  midpoint!: number;

  @Field(() => Float, { description: 'How much shoppers differ, in money.' })
  spread!: number;
}

@InputAndObjectType(
  'LognormalInput',
  'LognormalCurve',
  'The logarithm of what a shopper would pay is normal.',
)
export class LognormalCurve {
  @Field(() => Float, { description: 'Half would pay this.' })
  median!: number;

  @Field(() => Float, { description: 'The standard deviation of the logarithm.' })
  sigma!: number;
}

@InputAndObjectType('WeibullInput', 'WeibullCurve', 'The share who would pay p is exp(−(p / scale)^shape).')
export class WeibullCurve {
  @Field(() => Float, { description: 'Higher means that shoppers are more alike.' })
  shape!: number;

  @Field(() => Float, { description: '37% would pay this.' })
  scale!: number;
}

@InputAndObjectType(
  'ConstantElasticityInput',
  'ConstantElasticityCurve',
  'The share who would pay p is (p / minPrice)^−elasticity, and 1 below minPrice.',
)
export class ConstantElasticityCurve {
  @Field(() => Float, {
    description:
      'The percent of sales lost for each percent on the price. At 1 or less, give rules.maxPrice.',
  })
  elasticity!: number;

  @Field(() => Float, { description: 'Everybody would pay this.' })
  minPrice!: number;
}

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
  @Field(() => ExponentialCurve, {
    nullable: true,
    description: 'Many who would pay little, and a few who would pay a lot.',
  })
  exponential?: ExponentialCurve | null;

  @Field(() => UniformCurve, { nullable: true, description: 'A straight line.' })
  uniform?: UniformCurve | null;

  @Field(() => LogitCurve, { nullable: true, description: 'An S-shape around a typical price.' })
  logit?: LogitCurve | null;

  @Field(() => LognormalCurve, { nullable: true, description: 'A typical price, with a long tail above it.' })
  lognormal?: LognormalCurve | null;

  @Field(() => WeibullCurve, {
    nullable: true,
    description: 'From a long tail to a sharp drop, by its shape.',
  })
  weibull?: WeibullCurve | null;

  @Field(() => ConstantElasticityCurve, {
    nullable: true,
    description: 'Each percent on the price loses the same percent of sales.',
  })
  constantElasticity?: ConstantElasticityCurve | null;

  @Field(() => [DemandPoint], {
    nullable: true,
    description: 'Your own points, joined by a curve that never rises.',
  })
  points?: DemandPoint[] | null;
}
