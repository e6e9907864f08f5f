import { Field, ID, InputType } from 'type-graphql';
import { ScenarioFilter } from '../planning/scenarios/scenario-inputs.ts';

@InputType()
export abstract class ScenarioSelection {
  @Field(() => [ID], {
    nullable: true,
    description: 'These scenarios. An empty list selects none; an unknown id fails alone.',
  })
  scenarioIds?: string[] | null;

  @Field(() => ScenarioFilter, {
    nullable: true,
    description: 'The scenarios that match, instead of `scenarioIds`.',
  })
  filter?: ScenarioFilter | null;

  @Field(() => Boolean, { nullable: true, description: "Of those, only each product's `currentScenario`." })
  currentOnly?: boolean | null;

  @Field(() => String, { nullable: true, description: 'A retry with the same key returns the first job.' })
  idempotencyKey?: string | null;
}

@InputType({ description: 'Which scenarios to solve. With no ids and no filter: all that are not archived.' })
export class LadderBulkRecomputeInput extends ScenarioSelection {
  @Field(() => Boolean, {
    defaultValue: false,
    description: 'Skip scenarios whose latest ladder has the same inputs.',
  })
  skipUnchanged!: boolean;

  @Field(() => Boolean, {
    defaultValue: false,
    description: 'Also publish each, as `ladderBulkPublish` would.',
  })
  publish!: boolean;
}

@InputType({
  description: 'Whose latest ladders to publish. With no ids and no filter: all that are not archived.',
})
export class LadderBulkPublishInput extends ScenarioSelection {}
