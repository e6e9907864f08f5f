import { Field, Float, ObjectType } from 'type-graphql';
import type { Policy } from './policy-types.ts';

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
