import { Field, Float, Int, ObjectType } from 'type-graphql';
import { Decimal } from '../../server/graphql/scalars.ts';

@ObjectType({ description: 'One point of a step-up line.' })
export class StepUpPoint {
  @Field(() => Float, { description: "Counted from the season's start." })
  day!: number;

  @Field(() => Int, { description: 'The most stock with which the rung reaches the price; 0 for none.' })
  stock!: number;
}

@ObjectType({ description: 'The rung is at least this price once the stock is at or under the line.' })
export class StepUpLine {
  @Field(() => Decimal, { description: 'The price stepped up to.' })
  price!: string;

  @Field(() => [StepUpPoint], { description: "On the days of the projection's path." })
  points!: StepUpPoint[];
}
