import { Field, Float, ObjectType } from 'type-graphql';
import { Policy } from './policy-types.ts';

@ObjectType({ description: 'The best robust policy, to set beside one that rewards waiting.' })
export class RobustAlternative {
  @Field(() => Policy, { description: 'RECOMMENDED, for the same market and rules.' })
  policy!: Policy;

  @Field(() => Float, {
    description: "Its expected revenue less this policy's, if nobody waits under either.",
  })
  revenueDifference!: number;
}

@ObjectType({ description: 'What one rule costs.' })
export class RuleCost {
  @Field(() => String, { description: 'The name of the field in `Rules`.' })
  rule!: string;

  @Field(() => Float, {
    nullable: true,
    description: 'The revenue gained by lifting it alone. Null where that has no limit.',
  })
  cost!: number | null;

  @Field(() => Boolean, { description: 'Whether it holds revenue down.' })
  binds!: boolean;
}

@ObjectType({ description: 'What the rules cost in expected revenue, in major units.' })
export class RulesCost {
  @Field(() => Float, {
    description: 'The same kind of policy with no rules, but for a ceiling that the curve needs.',
  })
  revenueWithoutRules!: number;

  @Field(() => Float, { description: 'That, less the revenue with the rules.' })
  cost!: number;

  @Field(() => [RuleCost], { description: 'Each rule that is set.' })
  rules!: RuleCost[];

  @Field(() => String, { nullable: true, description: 'The rule that costs most; null if none binds.' })
  binding!: string | null;
}

@ObjectType({ description: 'One point of a demand curve, for a chart.' })
export class CurvePoint {
  @Field(() => Float, { description: 'In major units.' })
  price!: number;

  @Field(() => Float, { description: 'The share of shoppers who would pay it.' })
  share!: number;

  @Field(() => Float, { description: "At the season's average traffic, with no limit on stock." })
  unitsPerWeek!: number;
}
