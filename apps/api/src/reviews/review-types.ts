import { ReviewRowState } from '@rungs/db';
import { Field, Float, ID, Int, ObjectType, registerEnumType } from 'type-graphql';
import { GainEstimate } from '../reports/trading-types.ts';
import { WithParameters } from '../server/graphql/message-types.ts';
import { connectionOf } from '../server/graphql/pages.ts';
import { Payload } from '../server/graphql/payload.ts';

registerEnumType(ReviewRowState, {
  name: 'ReviewRowState',
  description: 'Where one row of a review stands.',
  valuesConfig: {
    NO_PLAN: {
      description: 'It has no ladder: see `reason`. While the job runs, it may not have had its turn.',
    },
    READY: { description: 'It has a ladder that is not published.' },
    SKIPPED: { description: 'Publishing left it out: see `reason`. It can be tried again.' },
  },
});

@ObjectType({ description: 'Something to know before publishing.' })
export class ReviewWarning extends WithParameters {
  @Field(() => String, { description: 'Its kind, such as LARGE_CUT. More may be added.' })
  code!: string;

  @Field(() => String, { description: 'In words.' })
  message!: string;
}

@ObjectType({ description: 'One style or lone product of a review, as it was when it was reviewed.' })
export class ReviewRow {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: "The style's or product's name." })
  title!: string;

  @Field(() => String, { description: 'Of all its amounts.' })
  currency!: string;

  @Field(() => ReviewRowState, { description: 'Where it stands.' })
  state!: ReviewRowState;

  @Field(() => Boolean, {
    description: 'Whether publishing takes it in. One that would break the promise starts out not.',
  })
  included!: boolean;

  @Field(() => String, {
    nullable: true,
    description: 'Why it has no plan, or why the last action left it out.',
  })
  reason!: string | null;

  @Field(() => [ReviewWarning], { description: 'What to know before publishing.' })
  warnings!: unknown;

  @Field(() => Int, { nullable: true, description: 'The units that it was planned for.' })
  stock!: number | null;

  @Field(() => Float, {
    nullable: true,
    description: 'From `priceBefore` to `openingPrice`: -0.1 is a cut of 10%.',
  })
  change!: number | null;

  @Field(() => Float, { nullable: true, description: 'In major units.' })
  expectedRevenue!: number | null;

  @Field(() => Float, { nullable: true, description: 'That, less the cost of all the stock.' })
  expectedMargin!: number | null;
}

@ObjectType({ description: "A page of a review's rows." })
export class ReviewRowConnection extends connectionOf(() => ReviewRow) {}

@ObjectType({ description: "The sums of a review's included rows in one currency, in major units." })
export class ReviewTotals {
  @Field(() => String, { description: 'The ISO 4217 code.' })
  currency!: string;

  @Field(() => Int, { description: 'How many rows.' })
  rows!: number;

  @Field(() => Float, { description: 'Of all of them.' })
  expectedRevenue!: number;

  @Field(() => Float, { nullable: true, description: 'Of those that have a unit cost.' })
  expectedMargin!: number | null;

  @Field(() => Int, { description: 'How many have none.' })
  withoutCost!: number;

  @Field(() => GainEstimate, {
    nullable: true,
    description: 'In revenue and margin alike, as the stock is paid for.',
  })
  gainOverList!: GainEstimate | null;

  @Field(() => Int, { description: 'How many open above the price before.' })
  rises!: number;

  @Field(() => Int, { description: 'How many open under it.' })
  cuts!: number;

  @Field(() => Float, { description: 'As a share; 0 for none.' })
  largestRise!: number;

  @Field(() => Float, { description: 'As a positive share; 0 for none.' })
  largestCut!: number;

  @Field(() => Int, { description: 'How many have a warning.' })
  warned!: number;
}

@ObjectType({ description: 'How many rows of a review are in one state.' })
export class ReviewCount {
  @Field(() => ReviewRowState, { description: 'The state.' })
  state!: ReviewRowState;

  @Field(() => Int, { description: 'How many rows.' })
  rows!: number;

  @Field(() => Int, { description: 'How many of them are included.' })
  included!: number;
}

@ObjectType({ description: 'Ladders that are looked at, published, rolled back and closed together.' })
export class Review {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'Its name.' })
  name!: string;

  @Field(() => String, { description: 'Who made it.' })
  createdBy!: string;

  @Field(() => Date, { description: 'When.' })
  createdAt!: Date;

  @Field(() => Date, { nullable: true, description: 'When publishing was first asked for.' })
  publishedAt!: Date | null;
}

@ObjectType({ description: 'A page of reviews.' })
export class ReviewConnection extends connectionOf(() => Review) {}

@ObjectType({ description: 'A review, or why not.' })
export class ReviewPayload extends Payload {
  @Field(() => Review, { nullable: true, description: 'Follow its `job` to see the work through.' })
  review!: Review | null;
}
