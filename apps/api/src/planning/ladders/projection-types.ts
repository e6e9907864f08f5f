import { Field, Float, ObjectType } from 'type-graphql';

@ObjectType({ description: 'An average, with the range that eight seasons in ten stay within.' })
export class Band {
  @Field(() => Float, { description: 'The average.' })
  mean!: number;

  @Field(() => Float, { description: 'The 10th percentile.' })
  low!: number;

  @Field(() => Float, { description: 'The 90th percentile.' })
  high!: number;
}

@ObjectType({ description: 'Where the season is expected to stand on one day.' })
export class PathPoint {
  @Field(() => Float, { description: "Days after the season's start." })
  day!: number;

  @Field(() => Band, { description: 'Units left.' })
  stock!: Band;

  @Field(() => Band, {
    description: 'The posted price. A season that has sold out counts at its last price.',
  })
  price!: Band;

  @Field(() => Band, { description: 'Takings so far, without leftovers.' })
  revenue!: Band;
}

@ObjectType({ description: 'How one size is expected to sell.' })
export class SizeProjection {
  @Field(() => Float, { description: 'The chance that it is out of stock at some time.' })
  runOutProbability!: number;

  @Field(() => Float, {
    nullable: true,
    description: 'The day by which it has run out in half of all seasons. Null if it lasts in most.',
  })
  runOutDay!: number | null;

  @Field(() => Float, { description: 'Units left at the end, on average.' })
  expectedLeft!: number;
}

@ObjectType({
  description:
    'What a policy earns from shoppers who do not wait, in major units. Revenue is net of refunds, and includes what leftovers fetch.',
})
export class Projection {
  @Field(() => Float, { description: 'The average over many seasons.' })
  expectedRevenue!: number;

  @Field(() => Float, { description: 'Its standard deviation.' })
  revenueStdDev!: number;

  @Field(() => Float, { description: 'Units sold and not returned, on average.' })
  expectedUnits!: number;

  @Field(() => Float, { description: 'The chance of selling everything.' })
  sellOutProbability!: number;

  @Field(() => Float, {
    nullable: true,
    description:
      'The most that any way of selling, auctions included, can earn on average. Null where that is not finite.',
  })
  upperBound?: number | null;

  @Field(() => Float, { nullable: true, description: 'Expected revenue divided by the upper bound.' })
  shareOfBound?: number | null;

  @Field(() => Float, {
    nullable: true,
    description: 'Expected revenue less the cost of all the stock. Null without a unit cost.',
  })
  expectedMargin?: number | null;

  @Field(() => Boolean, {
    description: 'Whether units were grouped to handle a large stock, or a rough answer was asked for.',
  })
  approximate!: boolean;

  @Field(() => [PathPoint], { description: 'Stock, price and takings through the season.' })
  path!: PathPoint[];

  @Field(() => [SizeProjection], {
    nullable: true,
    description: "In the order of the market's sizes. Null with fewer than two.",
  })
  sizes?: SizeProjection[] | null;
}
