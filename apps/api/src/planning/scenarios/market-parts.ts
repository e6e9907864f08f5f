import { Field, Float, Int } from 'type-graphql';
import { InputAndObjectType } from '../../server/graphql/input-and-object-type.ts';

@InputAndObjectType(
  'UncertaintyInput',
  'Uncertainty',
  'Doubt about demand. Each is the standard deviation of a lognormal factor of mean 1, drawn once a season.',
)
export class Uncertainty {
  @Field(() => Float, {
    defaultValue: 0,
    description: 'How far off `arrivalsPerDay` may be: 0.3 is about 30%.',
  })
  traffic!: number;

  @Field(() => Float, { defaultValue: 0, description: 'How far off the prices of the curve may be.' })
  willingnessToPay!: number;
}

@InputAndObjectType(
  'ReturnsInput',
  'Returns',
  'Units that come back are refunded at the price paid, and sold again.',
)
export class Returns {
  @Field(() => Float, { description: 'The share of units sold that come back: 0.3 is 30%.' })
  share!: number;

  @Field(() => Float, { description: 'The mean days until one can be sold again.' })
  days!: number;
}

@InputAndObjectType(
  'SizeInput',
  'Size',
  'One of several sizes at one price. A shopper leaves if hers is gone.',
)
export class Size {
  @Field(() => Int, { description: 'Its units.' })
  stock!: number;

  @Field(() => Float, { description: 'The shoppers who want it, relative to the other sizes.' })
  share!: number;
}
