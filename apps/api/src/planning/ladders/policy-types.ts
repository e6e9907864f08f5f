import type { ParsedInput, Solution } from '@rungs/pricing-core';
import { Field, InputType, Int, ObjectType } from 'type-graphql';
import { Decimal } from '../../server/graphql/scalars.ts';
import { Market, PolicyChoice } from '../scenarios/plan-types.ts';
import { Rules } from '../scenarios/rule-types.ts';

/** Its fields are in PolicyResolver. Other features add theirs with `@Resolver(() => Policy)`. */
@ObjectType({ description: 'A solved policy: its prices, what they earn, and whether waiting pays.' })
export class Policy {
  input!: ParsedInput;
  solution!: Solution;
}

@ObjectType({ description: 'One price, for a run of stock levels.' })
export class Rung {
  @Field(() => Int, { description: 'The highest stock level at this price.' })
  fromStock!: number;

  @Field(() => Int, { description: 'The lowest.' })
  toStock!: number;

  @Field(() => Decimal, { description: 'The price.' })
  price!: string;
}

@InputType({ description: 'A market and a policy to solve.' })
export class EvaluateInput {
  @Field(() => String, { defaultValue: 'USD', description: 'An ISO 4217 code.' })
  currency!: string;

  @Field(() => Market, { description: 'What is sold, and to whom.' })
  market!: Market;

  @Field(() => PolicyChoice, { nullable: true, description: 'RECOMMENDED when left out.' })
  policy?: PolicyChoice | null;

  @Field(() => Rules, { nullable: true, description: 'Limits on prices.' })
  rules?: Rules | null;

  @Field(() => Decimal, {
    nullable: true,
    description: 'Changes the margin shown and rules.minMarginPercent, never the best price.',
  })
  unitCost?: string | null;
}
