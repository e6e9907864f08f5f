import { Field, Float, Int, ObjectType } from 'type-graphql';
import { Decimal } from '../../server/graphql/scalars.ts';
import type { Policy } from './policy-types.ts';

@ObjectType({ description: 'One point of a step-up line.' })
export class StepUpPoint {
  @Field(() => Float, { description: "Counted from the season's start." })
  day!: number;

  @Field(() => Int, { description: 'The most stock with which the rung reaches the price; 0 for none.' })
  stock!: number;
}

@ObjectType({ description: 'The rung is at least this price once the stock is at or under the line.' })
export class StepUpLine {
  @Field(() => Decimal, { description: 'The price stepped up to.' })
  price!: string;

  @Field(() => [StepUpPoint], { description: "On the days of the projection's path." })
  points!: StepUpPoint[];
}

@ObjectType({ description: 'What an unchanged policy earns if demand was misjudged, in major units.' })
export class SensitivityPoint {
  @Field(() => Float, { description: 'True demand against what was assumed: -0.25 is a quarter less.' })
  error!: number;

  @Field(() => Float, { description: 'From customers who do not wait.' })
  expectedRevenue!: number;

  @Field(() => Float, {
    nullable: true,
    description: 'What RECOMMENDED would earn had it known the true demand. Null where no price is best.',
  })
  bestRevenue!: number | null;

  @Field(() => Float, { nullable: true, description: 'The shortfall against `bestRevenue`; never under 0.' })
  regret!: number | null;

  @Field(() => Float, { nullable: true, description: '`regret` as a share of `bestRevenue`.' })
  regretShare!: number | null;
}

@ObjectType({ description: 'The cost of being wrong about demand.' })
export class Sensitivity {
  policy!: Policy;
  errors!: number[];
}
