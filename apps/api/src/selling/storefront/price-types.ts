import { PriceCause } from '@rungs/db';
import { Field, Int, ObjectType, registerEnumType } from 'type-graphql';
import { connectionOf } from '../../server/graphql/pages.ts';
import { Decimal } from '../../server/graphql/scalars.ts';

// STOREFRONT reads these types, so none may lead to a Product or a Ladder.

registerEnumType(PriceCause, {
  name: 'PriceCause',
  description: 'What changed a posted price.',
  valuesConfig: {
    LIST_PRICE: { description: 'The list price was set, or took over.' },
    PUBLICATION: { description: 'A ladder was published.' },
    SEASON_START: { description: 'A season began.' },
    SEASON_CLOSE: { description: 'A season was closed.' },
    STOCK: { description: 'The available stock moved.' },
    TIME: { description: 'A slide, or a step of a calendar.' },
  },
});

@ObjectType({ simpleResolvers: true, description: 'What a shopper pays for a product now.' })
export class Price {
  productId!: string;

  @Field(() => String, { description: 'The product.' })
  sku!: string;

  @Field(() => String, {
    nullable: true,
    description: 'The code of the style whose products all have this price.',
  })
  style!: string | null;

  @Field(() => Decimal, {
    nullable: true,
    description: 'The posted price. Null with neither a list price nor a season that has started.',
  })
  amount!: string | null;

  @Field(() => String, { description: 'The ISO 4217 code of the amount.' })
  currency!: string;

  @Field(() => Boolean, {
    description:
      'Whether every unit is sold or held, or the product is off sale. An unknown stock is not sold out.',
  })
  soldOut!: boolean;

  @Field(() => Date, {
    nullable: true,
    description:
      'The price will not be cut before this time. Null unless RUNGS_SHOW_PROMISE is set, and for a price that may slide or be marked down.',
  })
  notCutBefore!: Date | null;

  @Field(() => Boolean, { description: 'False while it is off sale or archived.' })
  onSale!: boolean;

  @Field(() => Int, {
    nullable: true,
    description: 'The most units of it, or of its style, in one sale or hold.',
  })
  maxUnitsPerOrder!: number | null;
}

@ObjectType({ description: 'A price that was posted, from a moment on.' })
export class PriceChange {
  @Field(() => Int, { description: 'Counts from 1 within the product.' })
  sequence!: number;

  @Field(() => Decimal, { nullable: true, description: 'Null when the product lost its price.' })
  amount!: string | null;

  @Field(() => String, { description: 'The ISO 4217 code of the amount.' })
  currency!: string;

  @Field(() => PriceCause, { description: 'What changed it.' })
  cause!: PriceCause;

  @Field(() => Date, { description: 'When it took effect.' })
  at!: Date;
}

@ObjectType({ description: 'A page of a price history.' })
export class PriceChangeConnection extends connectionOf(() => PriceChange) {}
