import { Field, InputType, Int, ObjectType } from 'type-graphql';
import { MAX_STOCK } from '../../catalog/limits.ts';
import { Payload } from '../../server/graphql/payload.ts';
import { Decimal } from '../../server/graphql/scalars.ts';

export const MAX_ORDER_LINES = 1000;
/** The lines of one product add up, and their sum must still be a possible stock. */
export const MAX_LINE_UNITS = MAX_STOCK / MAX_ORDER_LINES;

@InputType({ description: 'A product of an order, as it now stands.' })
export class OrderLineInput {
  @Field(() => String, { description: 'The product. It may be on several lines.' })
  sku!: string;

  @Field(() => Int, {
    description: 'Units that the customer has kept so far. Fewer than before restocks the rest.',
  })
  quantity!: number;

  @Field(() => Decimal, { description: 'What the customer paid for each, after discounts.' })
  unitPrice!: string;

  @Field(() => Int, {
    defaultValue: 0,
    description: 'Units refunded so far that did not go back on sale. They are not part of `quantity`.',
  })
  notRestocked!: number;
}

@InputType({ description: 'The present state of an order that was taken elsewhere.' })
export class OrderRecordInput {
  @Field(() => String, { description: 'The shop or channel that took it.' })
  source!: string;

  @Field(() => String, { description: 'Its id there.' })
  externalId!: string;

  @Field(() => String, {
    nullable: true,
    description:
      "Its number in the shop's exports, if that is not `externalId`. An order that is also in an imported file counts once.",
  })
  number?: string | null;

  @Field(() => Date, { description: 'When it was placed. Its sales are dated then.' })
  placedAt!: Date;

  @Field(() => Date, {
    description: 'When it last changed. A state older than the last one known changes nothing.',
  })
  updatedAt!: Date;

  @Field(() => [OrderLineInput], {
    description: `All its lines, up to ${MAX_ORDER_LINES}. A product that is left out is restocked, so none cancels the order.`,
  })
  lines!: OrderLineInput[];

  @Field(() => Boolean, {
    defaultValue: false,
    description: 'For a past order that the stock already reflects: its sales are kept, and take no stock.',
  })
  history!: boolean;
}

@ObjectType({ description: 'Whether an order was taken in.' })
export class OrderPayload extends Payload {}
