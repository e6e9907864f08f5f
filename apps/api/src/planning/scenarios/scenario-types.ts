import { Field, ID, Int, ObjectType } from 'type-graphql';
import { connectionOf } from '../../server/graphql/pages.ts';
import { Payload } from '../../server/graphql/payload.ts';

@ObjectType({ description: 'One plan for a product: a market, a policy and rules.' })
export class Scenario {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'Its name.' })
  name!: string;

  @Field(() => Date, { description: 'When the season starts.' })
  startsAt!: Date;

  @Field(() => Int, { description: 'Goes up with every edit. `scenarioUpdate` needs it.' })
  revision!: number;

  @Field(() => Boolean, { description: 'Whether an input has changed since the latest ladder was solved.' })
  outdated!: boolean;

  @Field(() => Date, { nullable: true, description: 'When it was archived.' })
  archivedAt!: Date | null;

  @Field(() => Date, { description: 'When it was made.' })
  createdAt!: Date;

  @Field(() => Date, { description: 'When it was last edited.' })
  updatedAt!: Date;
}

@ObjectType({ description: 'A page of scenarios.' })
export class ScenarioConnection extends connectionOf(() => Scenario) {}

@ObjectType({ description: 'A scenario, or why not.' })
export class ScenarioPayload extends Payload {
  @Field(() => Scenario, { nullable: true, description: 'The scenario as it now is.' })
  scenario!: Scenario | null;
}
