import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import { Job } from '../jobs/job-types.ts';
import { connectionOf } from '../server/graphql/pages.ts';
import { Payload } from '../server/graphql/payload.ts';
import { SimulationSettings } from './simulation-inputs.ts';

@ObjectType({ description: "How close shoppers' expectations came to what then happened." })
export class Beliefs {
  @Field(() => Int, { description: 'How many times expectations were tried and corrected.' })
  rounds!: number;

  @Field(() => Float, {
    description: 'What a strategic shopper would still gain, on average, by choosing afresh.',
  })
  remainingGain!: number;

  @Field(() => Boolean, { description: 'Whether that gain is under 0.5% of the opening price.' })
  settled!: boolean;
}

@ObjectType({
  description: 'What a policy earned over simulated seasons. Revenue includes what leftovers fetch.',
})
export class SimulationResult {
  @Field(() => Int, { description: 'How many seasons were played.' })
  runs!: number;

  @Field(() => Float, { description: 'The mean revenue of a season.' })
  meanRevenue!: number;

  @Field(() => Float, { description: 'The standard error of that mean.' })
  standardError!: number;

  @Field(() => Float, { description: 'How much revenue varies between seasons.' })
  revenueStdDev!: number;

  @Field(() => [Float], {
    description: 'Revenue at each whole percentile: 101 values, from the worst season to the best.',
  })
  percentiles!: number[];

  @Field(() => Float, { description: 'The mean number of units sold.' })
  meanUnits!: number;

  @Field(() => Float, { description: 'The share of seasons that sold out.' })
  sellOutShare!: number;

  @Field(() => Float, { description: 'Of the units sold, the share bought after waiting.' })
  waitedShare!: number;

  @Field(() => Float, { description: 'Shoppers a season who chose to wait, whether or not they got a unit.' })
  meanWaiters!: number;

  @Field(() => Beliefs, {
    nullable: true,
    description: 'Null where there was nothing to iterate, because nobody wanted to wait.',
  })
  beliefs!: Beliefs | null;

  @Field(() => [String], { description: 'What to know before relying on the result.' })
  warnings!: string[];
}

@ObjectType({ description: 'A stored simulation of a ladder.' })
export class Simulation {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => SimulationSettings, { description: 'The runs, seed and shoppers that were asked for.' })
  settings!: unknown;

  @Field(() => SimulationResult, { nullable: true, description: 'Null until its job has succeeded.' })
  result!: unknown;

  @Field(() => String, { description: 'The name of the person or key that asked for it.' })
  createdBy!: string;

  @Field(() => Date, { description: 'When it was asked for.' })
  createdAt!: Date;
}

@ObjectType({ description: 'A page of simulations.' })
export class SimulationConnection extends connectionOf(() => Simulation) {}

@ObjectType({ description: 'A simulation, or why not.' })
export class SimulationPayload extends Payload {
  @Field(() => Simulation, { nullable: true, description: 'The simulation.' })
  simulation!: Simulation | null;

  @Field(() => Job, {
    nullable: true,
    description: 'The job that works a large simulation off. Null where the result is already there.',
  })
  job!: Job | null;
}
