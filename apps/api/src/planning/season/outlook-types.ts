import { Field, Float, ObjectType } from 'type-graphql';
import { Decimal } from '../../server/graphql/scalars.ts';
import { Band } from '../ladders/projection-types.ts';

@ObjectType({ description: 'How fast a season sells at the prices posted, as a multiple of its forecast.' })
export class DemandIndex {
  @Field(() => Float, { description: 'The best guess: 1 is as forecast.' })
  estimate!: number;

  @Field(() => Float, { description: 'Eight times in ten the truth is between this and `high`.' })
  low!: number;

  @Field(() => Float, { description: 'The upper end of that range.' })
  high!: number;
}

@ObjectType({
  description: 'Where a running season is expected to stand on a later day, counted from its start.',
})
export class OutlookPoint {
  @Field(() => Float, { description: "Days after the season's start." })
  day!: number;

  @Field(() => Band, { description: 'Units sold, less those returned.' })
  unitsSold!: Band;

  @Field(() => Band, { description: 'Takings less refunds, in major units.' })
  revenue!: Band;
}

@ObjectType({
  description: 'How a running season is expected to end, given its sales so far. Money is in major units.',
})
export class SeasonOutlook {
  @Field(() => Band, {
    description: "The whole season's takings less all refunds, with what leftovers fetch.",
  })
  revenue!: Band;

  @Field(() => Float, {
    description: 'Units left at the end, on average, with those that come back after it.',
  })
  unitsLeft!: number;

  @Field(() => [OutlookPoint], { description: 'From now to the end.' })
  path!: OutlookPoint[];
}

@ObjectType({
  description: 'What cutting the price now would bring, against holding it. Both suppose that nobody waits.',
})
export class PriceCutOption {
  @Field(() => Decimal, { description: 'The price at which a fresh ladder would open.' })
  price!: string;

  @Field(() => SeasonOutlook, { description: 'The season under the live ladder.' })
  hold!: SeasonOutlook;

  @Field(() => SeasonOutlook, { description: 'The season under the fresh one.' })
  cut!: SeasonOutlook;
}
