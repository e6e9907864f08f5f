import { Field, Float } from 'type-graphql';
import { InputAndObjectType } from '../../server/graphql/input-and-object-type.ts';

@InputAndObjectType('SalesEstimateInput', 'SalesEstimate', 'About so many a week at one price.')
export class SalesEstimate {
  @Field(() => Float, { description: 'In major units.' })
  price!: number;

  @Field(() => Float, { description: 'Above 0.' })
  unitsPerWeek!: number;
}
