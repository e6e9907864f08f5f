import { Field, Float, ID, InputType, Int, ObjectType } from 'type-graphql';
import { connectionOf } from '../../server/graphql/pages.ts';
import { Payload } from '../../server/graphql/payload.ts';
import { Decimal } from '../../server/graphql/scalars.ts';
import { Market, PolicyChoice, PolicyKind } from '../scenarios/plan-types.ts';
import { Rules } from '../scenarios/rule-types.ts';

@ObjectType({ description: 'A solution of a scenario, with the inputs it came from. It never changes.' })
export class Ladder {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => Int, { description: 'Counts from 1 within its scenario.' })
  version!: number;

  @Field(() => Date, { description: 'When its season starts.' })
  startsAt!: Date;

  @Field(() => Date, { description: 'When its season ends.' })
  endsAt!: Date;

  @Field(() => String, { description: 'The ISO 4217 code of its prices.' })
  currency!: string;

  @Field(() => PolicyKind, { description: 'The same as `policy.kind`, but cheap enough for long lists.' })
  kind!: string;

  @Field(() => Boolean, {
    description: 'The same as `policy.feasibility.robust`, but cheap enough for long lists.',
  })
  robust!: boolean;

  @Field(() => Float, {
    description: 'The same as `policy.projection.expectedRevenue`, but cheap enough for long lists.',
  })
  expectedRevenue!: number;

  @Field(() => String, { description: 'The name of the person or key that asked for it.' })
  createdBy!: string;

  @Field(() => Date, { description: 'When it was solved.' })
  createdAt!: Date;
}

@ObjectType({ description: 'The state in mid-season that a ladder was solved from.' })
export class LadderStart {
  @Field(() => Float, { description: "Days after the season's start." })
  day!: number;

  @Field(() => Int, { description: 'Units left then.' })
  stock!: number;

  @Field(() => Decimal, { nullable: true, description: 'The posted price then.' })
  price!: string | null;
}

@ObjectType({ description: 'What a ladder was solved from.' })
export class LadderInputs {
  @Field(() => Market, { description: "The scenario's market at the time." })
  market!: object;

  @Field(() => PolicyChoice, { description: 'The policy that was asked for.' })
  policy!: object;

  @Field(() => Rules, { description: 'The rules at the time.' })
  rules!: object;

  @Field(() => Decimal, { nullable: true, description: "The product's unit cost at the time." })
  unitCost?: string | null;

  @Field(() => LadderStart, { nullable: true, description: 'Null when it was solved for the whole season.' })
  start!: LadderStart | null;
}

@ObjectType({ description: 'A page of ladders.' })
export class LadderConnection extends connectionOf(() => Ladder) {}

@ObjectType({ description: 'A ladder, or why not.' })
export class LadderPayload extends Payload {
  @Field(() => Ladder, { nullable: true, description: 'The ladder.' })
  ladder!: Ladder | null;
}

@InputType({ description: 'Which scenario to solve.' })
export class LadderRecomputeInput {
  @Field(() => ID, { description: 'The scenario.' })
  scenarioId!: string;

  @Field(() => Boolean, {
    defaultValue: false,
    description:
      'Solves without the posted price as a floor, to undo a rise. Publishing a cut still needs an `overrideReason`.',
  })
  ignorePostedPrice?: boolean;

  @Field(() => String, { nullable: true, description: 'A retry with the same key returns the first ladder.' })
  idempotencyKey?: string | null;
}
