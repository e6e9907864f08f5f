import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { copyScenario, createScenario } from './create-scenario.ts';
import { setArchived, updateScenario } from './edit-scenario.ts';
import {
  ScenarioArchiveInput,
  ScenarioCopyInput,
  ScenarioCreateInput,
  ScenarioRestoreInput,
  ScenarioUpdateInput,
} from './scenario-inputs.ts';
import { ScenarioPayload } from './scenario-types.ts';

@Resolver()
export class ScenarioMutations {
  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ScenarioPayload, { description: 'Stores a plan. `ladderRecompute` then solves it.' })
  async scenarioCreate(
    @Arg('input', () => ScenarioCreateInput) input: ScenarioCreateInput,
    @Ctx() context: Context,
  ): Promise<ScenarioPayload> {
    return { scenario: await createScenario(context, input) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ScenarioPayload, {
    description: 'Edits a plan. Its ladders, and the posted price, do not change.',
  })
  async scenarioUpdate(
    @Arg('input', () => ScenarioUpdateInput) input: ScenarioUpdateInput,
    @Ctx() context: Context,
  ): Promise<ScenarioPayload> {
    return { scenario: await updateScenario(context, input) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ScenarioPayload, { description: 'Copies a plan, without its ladders.' })
  async scenarioCopy(
    @Arg('input', () => ScenarioCopyInput) input: ScenarioCopyInput,
    @Ctx() context: Context,
  ): Promise<ScenarioPayload> {
    return { scenario: await copyScenario(context, input) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ScenarioPayload, {
    description: 'Takes a scenario out of lists and bulk jobs. Its ladders stay.',
  })
  async scenarioArchive(
    @Arg('input', () => ScenarioArchiveInput) input: ScenarioArchiveInput,
    @Ctx() context: Context,
  ): Promise<ScenarioPayload> {
    return { scenario: await setArchived(context, input.scenarioId, true) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ScenarioPayload, { description: 'Brings an archived scenario back.' })
  async scenarioRestore(
    @Arg('input', () => ScenarioRestoreInput) input: ScenarioRestoreInput,
    @Ctx() context: Context,
  ): Promise<ScenarioPayload> {
    return { scenario: await setArchived(context, input.scenarioId, false) };
  }
}
