import { Field, Float, ID, InputType, Int } from 'type-graphql';
import { InputAndObjectType } from '../server/graphql/input-and-object-type.ts';

@InputAndObjectType('CustomersInput', 'Customers', 'How the simulated shoppers behave.')
export class Customers {
  @Field(() => Float, {
    defaultValue: 0,
    description: 'From 0 to 1: the share who weigh waiting against buying now.',
  })
  strategicShare!: number;

  @Field(() => Float, {
    defaultValue: 0,
    description: "The mean rate a day at which a waiting shopper's value fades.",
  })
  valueDecay!: number;

  @Field(() => Float, {
    defaultValue: 0,
    description: 'Its standard deviation between shoppers, as a multiple of its mean; up to 10.',
  })
  valueDecaySpread!: number;

  @Field(() => Float, {
    defaultValue: 0,
    description: "From -1 to 1: how closely it follows the shopper's value. Needs a spread.",
  })
  valueDecayCorrelation!: number;

  @Field(() => Float, {
    defaultValue: 0,
    description:
      "The mean cost to a shopper of waiting a day. It is separate from the market's `monitoringCost`, which is what the seller assumes.",
  })
  monitoringCost!: number;

  @Field(() => Float, {
    defaultValue: 0,
    description: 'The part of that cost that every shopper has. Only the rest varies.',
  })
  minMonitoringCost!: number;

  @Field(() => Float, {
    defaultValue: 0,
    description:
      "The standard deviation of the part that varies, as a multiple of that part's mean; up to 10.",
  })
  monitoringCostSpread!: number;

  @Field(() => Float, {
    defaultValue: 0,
    description: "From -1 to 1: how closely the cost follows the shopper's value. Needs a spread.",
  })
  monitoringCostCorrelation!: number;
}

@InputAndObjectType('SimulationInput', 'SimulationSettings', 'How many seasons to play, and with whom.')
export class SimulationSettings {
  @Field(() => Int, { description: 'How many seasons: up to 1,000,000, and fewer in a large market.' })
  runs!: number;

  @Field(() => Int, { description: 'The same seed gives the same result.' })
  seed!: number;

  @Field(() => Customers, { nullable: true, description: 'Nobody waits when left out.' })
  customers?: Customers | null;
}

@InputType({ description: 'A simulation to run and keep.' })
export class SimulationRunInput {
  @Field(() => ID, { description: 'The ladder to play.' })
  ladderId!: string;

  @Field(() => SimulationSettings, { description: 'Its runs, seed and shoppers.' })
  simulation!: SimulationSettings;

  @Field(() => String, {
    nullable: true,
    description: 'A retry with the same key returns the first simulation.',
  })
  idempotencyKey?: string | null;
}
