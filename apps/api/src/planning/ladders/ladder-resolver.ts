import type { Scenario as ScenarioRow } from '@rungs/db';
import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { optionalAmount } from '../../catalog/amounts.ts';
import { type Page, PageArgs } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { inputsOf, type LadderRow } from '../scenarios/ladder-inputs.ts';
import { loadScenario } from '../scenarios/load-scenarios.ts';
import { Scenario } from '../scenarios/scenario-types.ts';
import {
  Ladder,
  LadderConnection,
  LadderInputs,
  LadderPayload,
  LadderRecomputeInput,
} from './ladder-types.ts';
import { listLadders, loadLadder, requirePolicy } from './load-ladders.ts';
import { Policy } from './policy-types.ts';
import { recomputeLadder } from './recompute-ladder.ts';

@Resolver(() => Ladder)
export class LadderResolver {
  @Authorized(Role.VIEWER)
  @Query(() => Ladder, { nullable: true, description: 'One ladder; null for an unknown id.' })
  ladder(@Arg('id', () => ID) id: string, @Ctx() context: Context): Promise<Ladder | null> {
    return loadLadder(context, id);
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => LadderPayload, {
    description:
      'Solves the scenario and stores the result as a new, unpublished version. The live scenario is solved from the stock, time and price of now.',
  })
  async ladderRecompute(
    @Arg('input', () => LadderRecomputeInput) input: LadderRecomputeInput,
    @Ctx() context: Context,
  ): Promise<LadderPayload> {
    return { ladder: await recomputeLadder(context, input) };
  }

  @FieldResolver(() => Policy, { description: 'Its prices, projection and feasibility.' })
  policy(@Root() ladder: LadderRow, @Ctx() context: Context): Promise<Policy> {
    return requirePolicy(context, ladder.id);
  }

  @FieldResolver(() => Scenario, { description: 'The scenario that it solves.' })
  scenario(@Root() ladder: LadderRow, @Ctx() context: Context): Promise<Scenario | null> {
    return loadScenario(context, ladder.scenarioId);
  }

  @FieldResolver(() => LadderInputs, { description: 'What it was solved from.' })
  inputs(@Root() ladder: LadderRow): LadderInputs {
    const { input, start } = inputsOf(ladder);
    return { ...input, start: start && { ...start, price: optionalAmount(start.price, ladder.currency) } };
  }
}

@Resolver(() => Scenario)
export class ScenarioLaddersResolver {
  @FieldResolver(() => Ladder, {
    nullable: true,
    description: 'Its newest ladder; null until it is first solved.',
  })
  latestLadder(@Root() scenario: ScenarioRow, @Ctx() context: Context): Promise<Ladder | null> {
    return loadLadder(context, scenario.latestLadderId);
  }

  @FieldResolver(() => LadderConnection, { description: 'Its ladders, newest first.' })
  ladders(
    @Root() scenario: ScenarioRow,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<Ladder>> {
    return listLadders(context, page, scenario.id);
  }
}
