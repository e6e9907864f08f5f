import type { SimulationInput } from '@rungs/pricing-core';
import { Field, Float, InputType, Int, ObjectType, registerEnumType } from 'type-graphql';
import { Policy } from '../planning/ladders/policy-types.ts';
import { Market, PolicyChoice } from '../planning/scenarios/plan-types.ts';
import { Rules } from '../planning/scenarios/rule-types.ts';
import { Decimal } from '../server/graphql/scalars.ts';
import { SimulationSettings } from './simulation-inputs.ts';
import { SimulationResult } from './simulation-types.ts';

export const Standing = {
  BENCHMARK: 'BENCHMARK',
  EARNS_MORE: 'EARNS_MORE',
  EARNS_LESS: 'EARNS_LESS',
  TOO_CLOSE_TO_CALL: 'TOO_CLOSE_TO_CALL',
} as const;

registerEnumType(Standing, {
  name: 'Standing',
  description: 'How a policy earns beside the benchmark.',
  valuesConfig: {
    BENCHMARK: { description: 'It is the benchmark.' },
    EARNS_MORE: { description: 'More, by over two standard errors.' },
    EARNS_LESS: { description: 'Less, by over two standard errors.' },
    TOO_CLOSE_TO_CALL: { description: 'Within two standard errors.' },
  },
});

@InputType({ description: 'Several policies for one market.' })
export class PolicyComparisonInput {
  @Field(() => String, { defaultValue: 'USD', description: 'An ISO 4217 code.' })
  currency!: string;

  @Field(() => Market, { description: 'What is sold, and to whom.' })
  market!: Market;

  @Field(() => [PolicyChoice], { description: 'From one to eight policies.' })
  policies!: PolicyChoice[];

  @Field(() => Rules, {
    nullable: true,
    description:
      'Limits on the prices that Rungs chooses. Your own calendars and ladders are compared as they stand.',
  })
  rules?: Rules | null;

  @Field(() => Decimal, {
    nullable: true,
    description: 'Changes the margin shown and rules.minMarginPercent.',
  })
  unitCost?: string | null;

  @Field(() => SimulationSettings, { description: 'The runs, seed and shoppers that every policy meets.' })
  simulation!: SimulationSettings;
}

@ObjectType({ description: 'Expected revenues at one strategic share.' })
export class BreakEvenPoint {
  @Field(() => Float, { description: 'The share of shoppers who are ready to wait.' })
  strategicShare!: number;

  @Field(() => Float, { description: "The policy's." })
  revenue!: number;

  @Field(() => Float, { description: "The benchmark's." })
  benchmarkRevenue!: number;
}

@ObjectType({ description: 'How a policy stands against the benchmark as more shoppers are ready to wait.' })
export class BreakEven {
  @Field(() => Float, {
    nullable: true,
    description: 'The lowest share at which the two earn the same. Null where one leads throughout.',
  })
  strategicShare!: number | null;

  @Field(() => Boolean, { description: 'Whether the policy earns more when nobody waits.' })
  leadsWithoutWaiting!: boolean;

  @Field(() => String, { description: "The same in a merchandiser's words." })
  message!: string;

  @Field(() => [BreakEvenPoint], { description: 'Both revenues at shares of 0, 0.25, 0.5, 0.75 and 1.' })
  points!: BreakEvenPoint[];
}

@ObjectType({ description: 'One policy of a comparison.' })
export class ComparedPolicy {
  benchmark!: Policy;
  simulation!: SimulationInput;

  @Field(() => Policy, { description: 'Its prices, projection and feasibility.' })
  policy!: Policy;

  @Field(() => SimulationResult, { description: 'What it earned from the shared shoppers.' })
  result!: SimulationResult;

  @Field(() => Float, { description: "Its mean revenue less the benchmark's." })
  difference!: number;

  @Field(() => Float, { description: 'The standard error of that difference, season by season.' })
  differenceError!: number;

  @Field(() => Standing, { description: 'Whether the difference is more than chance.' })
  standing!: keyof typeof Standing;
}

@ObjectType({ description: 'Policies simulated on the same random shoppers.' })
export class PolicyComparison {
  @Field(() => Int, {
    description:
      'The index of the policy that the others are measured against: the robust one that is projected to earn most, or else the first.',
  })
  benchmark!: number;

  @Field(() => [ComparedPolicy], { description: 'In the order asked.' })
  policies!: ComparedPolicy[];
}
