import { ArgsType, Field, Float, Int, ObjectType, registerEnumType } from 'type-graphql';
import { SeasonPhase } from '../../selling/promise/live-ladder.ts';
import { Pace } from '../../catalog/pace-filter.ts';
import { PageArgs } from '../../server/graphql/pages.ts';
import { Decimal } from '../../server/graphql/scalars.ts';
import { Band } from '../ladders/projection-types.ts';

registerEnumType(SeasonPhase, {
  name: 'SeasonPhase',
  description: 'Where the season of a live ladder stands.',
  valuesConfig: {
    UPCOMING: { description: 'The list price holds.' },
    RUNNING: { description: 'The ladder sets the price.' },
    ENDED: { description: 'The last price holds until the season is closed.' },
  },
});

@ObjectType({ description: 'The next price that sales lead to.' })
export class StockStep {
  @Field(() => Int, { description: 'How many more units have to be sold or held.' })
  afterUnits!: number;

  @Field(() => Decimal, { description: 'The price then, if that happened now.' })
  price!: string;
}

@ObjectType({ description: 'The next price that time leads to, if nothing sells.' })
export class TimeStep {
  @Field(() => Date, { description: 'When.' })
  at!: Date;

  @Field(() => Decimal, { nullable: true, description: 'The price then.' })
  price!: string | null;
}

@ObjectType({ description: 'What had been sold by one moment of a season, and what was projected.' })
export class ProgressPoint {
  @Field(() => Date, { description: 'The moment.' })
  at!: Date;

  @Field(() => Float, { description: "Days after the season's start." })
  day!: number;

  @Field(() => Float, { nullable: true, description: 'Units sold less units returned. Null in the future.' })
  unitsSold!: number | null;

  @Field(() => Float, {
    nullable: true,
    description: 'Takings less refunds, in major units. Null in the future.',
  })
  revenue!: number | null;

  @Field(() => Band, {
    nullable: true,
    description: 'Counts on from what was sold when the live ladder was solved. Null before then.',
  })
  projectedUnits!: Band | null;

  @Field(() => Band, { nullable: true, description: 'The same for takings.' })
  projectedRevenue!: Band | null;
}

@ObjectType({ description: "The season of a product's live ladder." })
export class Season {
  @Field(() => SeasonPhase, { description: 'Where it stands.' })
  phase!: SeasonPhase;

  @Field(() => Date, { description: 'When it starts.' })
  startsAt!: Date;

  @Field(() => Date, { description: 'When it ends.' })
  endsAt!: Date;

  @Field(() => Float, { description: 'Days since its start; negative before it.' })
  day!: number;

  @Field(() => Pace, { nullable: true, description: 'Null unless it is running and the stock is known.' })
  pace!: Pace | null;

  @Field(() => Boolean, { description: 'Whether `seasonClose` would need an `overrideReason`.' })
  closeNeedsReason!: boolean;

  @Field(() => Date, {
    nullable: true,
    description:
      'Until when a cut needs a reason. It is after `endsAt` where a longer season was promised before.',
  })
  promisedUntil!: Date | null;
}

@ArgsType()
export class PaceArgs extends PageArgs {
  @Field(() => Pace, { nullable: true, description: 'AHEAD and BEHIND together when left out.' })
  pace?: Pace | null;
}
