import { MovementKind } from '@rungs/db';
import { Field, ID, InputType, Int, ObjectType, registerEnumType } from 'type-graphql';
import { connectionOf } from '../../server/graphql/pages.ts';
import { KEY_DESCRIPTION } from '../checkout/checkout-inputs.ts';

registerEnumType(MovementKind, {
  name: 'StockMovementKind',
  description: 'What moved the stock.',
  valuesConfig: {
    COUNT: { description: 'It was set to a figure, by productUpsert or an import.' },
    ADJUSTMENT: { description: 'stockAdjust.' },
    SALE: { description: 'A sale, a cart or a hold that was checked out.' },
    RETURN: { description: 'A return that was put back into stock.' },
  },
});

@ObjectType({ description: "One entry of a product's ledger. The deltas sum to the stock on hand." })
export class StockMovement {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => MovementKind, { description: 'What moved the stock.' })
  kind!: MovementKind;

  @Field(() => Int, { description: 'Units that came, or went if negative.' })
  delta!: number;

  @Field(() => Int, { description: 'The stock on hand after it.' })
  stockAfter!: number;

  @Field(() => String, { nullable: true, description: 'As given for an adjustment or a return.' })
  reason!: string | null;

  @Field(() => ID, { nullable: true, description: 'The sale, for a sale or a return.' })
  saleId!: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'The name of the person or key. Null for the count that an import created the product with.',
  })
  recordedBy!: string | null;

  @Field(() => Date, { description: 'When.' })
  at!: Date;
}

@ObjectType({ description: 'A page of a ledger.' })
export class StockMovementConnection extends connectionOf(() => StockMovement) {}

@InputType({ description: 'A restock or a write-off.' })
export class StockAdjustInput {
  @Field(() => String, { description: 'The product.' })
  sku!: string;

  @Field(() => Int, { description: 'Units to add, or to take away if negative. Held units cannot be taken.' })
  delta!: number;

  @Field(() => String, { description: 'For the ledger. Up to 1,000 characters.' })
  reason!: string;

  @Field(() => String, { description: KEY_DESCRIPTION })
  idempotencyKey!: string;
}
