import { HoldState } from '@rungs/db';
import { Field, ID, Int, ObjectType, registerEnumType } from 'type-graphql';
import { connectionOf } from '../../server/graphql/pages.ts';
import { Payload } from '../../server/graphql/payload.ts';
import { Decimal } from '../../server/graphql/scalars.ts';

// CHECKOUT reads these types, so none may lead to a Product or a Ladder.

registerEnumType(HoldState, {
  name: 'HoldState',
  description: 'Where a hold stands.',
  valuesConfig: {
    ACTIVE: { description: 'It keeps its units and prices.' },
    EXPIRED: { description: 'Its time ran out, and its units are for sale again.' },
    RELEASED: { description: 'It was given up.' },
    SOLD: { description: 'It was checked out.' },
  },
});

@ObjectType({ simpleResolvers: true, description: 'Units of one product at one price.' })
export class CartLine {
  @Field(() => String, { description: 'The product.' })
  sku!: string;

  @Field(() => Int, { description: 'How many units.' })
  quantity!: number;

  @Field(() => Decimal, { description: 'What each unit costs.' })
  unitPrice!: string;

  @Field(() => Decimal, { description: 'What they cost together.' })
  total!: string;

  @Field(() => String, { description: 'The ISO 4217 code of the amounts.' })
  currency!: string;
}

@ObjectType({ simpleResolvers: true, description: 'Units of one product that were sold at one price.' })
export class Sale extends CartLine {
  @Field(() => ID, { description: 'Its id, which a return needs.' })
  id!: string;

  @Field(() => Int, { description: 'How many of its units have come back.' })
  returnedQuantity!: number;

  @Field(() => Date, { description: 'When it was recorded.' })
  createdAt!: Date;
}

@ObjectType({ description: 'A page of sales.' })
export class SaleConnection extends connectionOf(() => Sale) {}

@ObjectType({ description: 'Sales that were recorded together.' })
export class Cart {
  @Field(() => ID, { description: 'Its id; that of the hold, if it came from one.' })
  id!: string;

  @Field(() => [Sale], { description: 'One for each product, by SKU.' })
  sales!: Sale[];

  @Field(() => Decimal, { description: 'What to charge.' })
  total!: string;

  @Field(() => String, { description: 'The ISO 4217 code of the amounts.' })
  currency!: string;
}

@ObjectType({ description: 'Stock and prices that are kept for a cart for a set time.' })
export class Hold {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => HoldState, { description: 'Where it stands.' })
  state!: HoldState;

  @Field(() => [CartLine], { description: 'One for each product, by SKU.' })
  lines!: CartLine[];

  @Field(() => Decimal, { description: 'The most that checking it out will cost.' })
  total!: string;

  @Field(() => String, { description: 'The ISO 4217 code of the amounts.' })
  currency!: string;

  @Field(() => Date, { description: 'When it runs out.' })
  expiresAt!: Date;
}

@ObjectType({ description: 'Units of a sale that came back.' })
export class Return {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => Sale, { description: 'The sale that they belong to.' })
  sale!: Sale;

  @Field(() => Int, { description: 'How many units.' })
  quantity!: number;

  @Field(() => Decimal, { description: 'What was paid for them.' })
  refund!: string;

  @Field(() => Boolean, { description: 'Whether they went back into stock.' })
  restocked!: boolean;
}

@ObjectType({ simpleResolvers: true, description: 'A sale, or why not.' })
export class SalePayload extends Payload {
  @Field(() => Sale, { nullable: true, description: 'The sale.' })
  sale!: Sale | null;
}

@ObjectType({ description: 'The sales of a cart, or why none was made.' })
export class CartPayload extends Payload {
  @Field(() => Cart, { nullable: true, description: 'The cart.' })
  cart!: Cart | null;
}

@ObjectType({ description: 'A hold, or why not.' })
export class HoldPayload extends Payload {
  @Field(() => Hold, { nullable: true, description: 'The hold.' })
  hold!: Hold | null;
}

@ObjectType({ description: 'A return, or why not.' })
export class ReturnPayload extends Payload {
  @Field(() => Return, { nullable: true, description: 'The return.' })
  return!: Return | null;
}
