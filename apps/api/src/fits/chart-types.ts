import { Field, Float, ObjectType } from 'type-graphql';
import { Demand, DemandFit, FitWarning } from './fit-types.ts';

@ObjectType({ description: 'One period of the history that a fit rests on.' })
export class FitObservation {
  @Field(() => Date, { nullable: true, description: 'When it starts. Null where periods are only numbered.' })
  date!: Date | null;

  @Field(() => Float, { description: 'Its days in stock.' })
  days!: number;

  @Field(() => Float, { description: 'Its mean price.' })
  price!: number;

  @Field(() => Float, { description: 'Units sold, less returns.' })
  units!: number;

  @Field(() => Float, { description: 'The same as a weekly rate.' })
  unitsPerWeek!: number;
}

@ObjectType({ description: 'Expected sales at one price.' })
export class FitBandPoint {
  @Field(() => Float, { description: 'The price.' })
  price!: number;

  @Field(() => Float, { description: 'The fitted weekly sales.' })
  unitsPerWeek!: number;

  @Field(() => Float, {
    description: 'The lower end of their 95% interval. Single weeks scatter more widely.',
  })
  low!: number;

  @Field(() => Float, { description: 'The upper end.' })
  high!: number;
}

@ObjectType({ description: "What a fit's uncertainty means for a policy whose prices stay as they are." })
export class FitRange {
  @Field(() => DemandFit, { description: 'The fit.' })
  fit!: DemandFit;

  @Field(() => Float, { description: 'Expected revenue if demand is at the lower end of its 95% interval.' })
  revenueLow!: number;

  @Field(() => Float, { description: 'The same at the upper end.' })
  revenueHigh!: number;

  @Field(() => [FitWarning], {
    description: "The fit's own warnings, and one more if the policy leaves the prices seen.",
  })
  warnings!: FitWarning[];
}

@ObjectType({ description: 'The demand that passes through two estimates of sales.' })
export class EstimatedDemand extends Demand {
  @Field(() => Float, { description: 'Halfway between the two prices.' })
  elasticity!: number;
}
