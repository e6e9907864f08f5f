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

@ObjectType({
  description:
    'What a policy earns from shoppers who do not wait, in major units. Revenue includes what leftovers fetch.',
})
export class Projection {
  @Field(() => Float, { description: 'The average over many seasons.' })
  expectedRevenue!: number;

  @Field(() => Float, { description: 'Its standard deviation.' })
  revenueStdDev!: number;

  @Field(() => Float, { description: 'Units sold, on average.' })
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
    description: 'Whether units were grouped to handle a large stock. The error is then within 0.1%.',
  })
  approximate!: boolean;

  @Field(() => [PathPoint], { description: 'Stock, price and takings through the season.' })
  path!: PathPoint[];
}
