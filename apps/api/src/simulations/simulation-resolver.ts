import type { Simulation as SimulationRow } from '@rungs/db';
import { simulatedQuantile, type SimulationResult as CoreResult } from '@rungs/pricing-core';
import { Arg, Args, Ctx, FieldResolver, Float, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { loadJob } from '../jobs/job-service.ts';
import { Job } from '../jobs/job-types.ts';
import { Ladder } from '../planning/ladders/ladder-types.ts';
import { loadLadder } from '../planning/ladders/load-ladders.ts';
import { Policy } from '../planning/ladders/policy-types.ts';
import { withFieldsUnder } from '../server/errors/refusal.ts';
import { type Page, PageArgs } from '../server/graphql/pages.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { listSimulations, loadSimulation } from './load-simulations.ts';
import { simulateNow } from './play-simulation.ts';
import { runSimulation } from './run-simulation.ts';
import { SimulationRunInput, SimulationSettings } from './simulation-inputs.ts';
import { Simulation, SimulationConnection, SimulationPayload, SimulationResult } from './simulation-types.ts';

@Resolver(() => Simulation)
export class SimulationResolver {
  @Authorized(Role.VIEWER)
  @Query(() => Simulation, { nullable: true, description: 'One stored simulation; null for an unknown id.' })
  simulation(@Arg('id', () => ID) id: string, @Ctx() context: Context): Promise<Simulation | null> {
    return loadSimulation(context, id);
  }

  @Authorized(Role.VIEWER)
  @Query(() => SimulationConnection, { description: 'Stored simulations, newest first.' })
  simulations(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context): Promise<Page<Simulation>> {
    return listSimulations(context, page, {});
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => SimulationPayload, {
    description: 'Simulates a ladder and stores the result. A large simulation becomes a job.',
  })
  async simulationRun(
    @Arg('input', () => SimulationRunInput) input: SimulationRunInput,
    @Ctx() context: Context,
  ): Promise<SimulationPayload> {
    const simulation = await runSimulation(context, input);
    return { simulation, job: await loadJob(context, simulation.jobId) };
  }

  @FieldResolver(() => Ladder, { description: 'What it plays.' })
  ladder(@Root() simulation: SimulationRow, @Ctx() context: Context): Promise<Ladder | null> {
    return loadLadder(context, simulation.ladderId);
  }

  @FieldResolver(() => Job, {
    nullable: true,
    description: 'The job of a large simulation, with its progress in runs.',
  })
  job(@Root() simulation: SimulationRow, @Ctx() context: Context): Promise<Job | null> {
    return loadJob(context, simulation.jobId);
  }
}

@Resolver(() => SimulationResult)
export class SimulationResultResolver {
  @FieldResolver(() => Float, {
    description: 'The revenue that this share of the seasons, from 0 to 1, did not exceed.',
  })
  revenueQuantile(@Root() result: CoreResult, @Arg('probability', () => Float) probability: number): number {
    return withFieldsUnder([], () => simulatedQuantile(result, probability));
  }
}

@Resolver(() => Policy)
export class PolicySimulateResolver {
  @FieldResolver(() => SimulationResult, {
    description: 'Plays seeded seasons under it, without storing anything.',
  })
  simulate(
    @Root() { solution }: Policy,
    @Arg('input', () => SimulationSettings) input: SimulationSettings,
    @Ctx() context: Context,
  ): Promise<SimulationResult> {
    return simulateNow(context, solution, input);
  }
}

@Resolver(() => Ladder)
export class LadderSimulationsResolver {
  @FieldResolver(() => SimulationConnection, { description: 'Its stored simulations, newest first.' })
  simulations(
    @Root() ladder: Ladder,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<Simulation>> {
    return listSimulations(context, page, { ladderId: ladder.id });
  }
}
