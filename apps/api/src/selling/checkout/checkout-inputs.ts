import { Field, ID, InputType, Int } from 'type-graphql';
import { refusal } from '../../server/errors/refusal.ts';
import { Decimal } from '../../server/graphql/scalars.ts';

export const MAX_CART_LINES = 250;
export const DEFAULT_HOLD_SECONDS = 600;
export const MAX_HOLD_SECONDS = 86_400;

export function checkHoldSeconds(seconds: number): void {
  if (seconds >= 1 && seconds <= MAX_HOLD_SECONDS) return;
  throw refusal('INVALID', ['input', 'seconds'], `seconds must be from 1 to ${MAX_HOLD_SECONDS}.`);
}

export const KEY_DESCRIPTION =
  'Up to 255 characters. A repeat with the same key returns the first result; with other input it is a CONFLICT.';
const LINES_DESCRIPTION = `From 1 to ${MAX_CART_LINES} lines in one currency. Lines with the same SKU are summed.`;

@InputType({ description: 'Some units of one product.' })
export class CartLineInput {
  @Field(() => String, { description: 'The product.' })
  sku!: string;

  @Field(() => Int, { defaultValue: 1, description: 'How many units. All cost the same.' })
  quantity!: number;

  @Field(() => Decimal, {
    nullable: true,
    description:
      'The price that the shopper saw. If the posted price is higher, the answer is PRICE_CHANGED.',
  })
  maxUnitPrice?: string | null;
}

@InputType({ description: 'A sale of one product.' })
export class SaleRecordInput extends CartLineInput {
  @Field(() => String, { description: KEY_DESCRIPTION })
  idempotencyKey!: string;
}

@InputType({ description: 'A sale of several products, all or nothing.' })
export class CartCheckoutInput {
  @Field(() => [CartLineInput], { description: LINES_DESCRIPTION })
  lines!: CartLineInput[];

  @Field(() => String, { description: KEY_DESCRIPTION })
  idempotencyKey!: string;
}

@InputType({ description: 'What to keep for a cart, all or nothing.' })
export class HoldCreateInput extends CartCheckoutInput {
  @Field(() => Int, {
    defaultValue: DEFAULT_HOLD_SECONDS,
    description: `How long to keep it: from 1 to ${MAX_HOLD_SECONDS}.`,
  })
  seconds!: number;
}

@InputType({ description: 'Which hold to give up.' })
export class HoldReleaseInput {
  @Field(() => ID, { description: 'The hold.' })
  holdId!: string;
}

@InputType({ description: 'Which hold to keep longer.' })
export class HoldExtendInput extends HoldReleaseInput {
  @Field(() => Int, {
    defaultValue: DEFAULT_HOLD_SECONDS,
    description: 'It lasts at least this long from now, and ends within a day of being made.',
  })
  seconds!: number;
}

@InputType({ description: 'Which hold to sell.' })
export class HoldCheckoutInput extends HoldReleaseInput {
  @Field(() => String, { description: KEY_DESCRIPTION })
  idempotencyKey!: string;
}

@InputType({ description: 'Units that came back.' })
export class ReturnRecordInput {
  @Field(() => ID, { description: 'The sale that they belong to.' })
  saleId!: string;

  @Field(() => Int, { defaultValue: 1, description: 'At most what was sold and has not yet come back.' })
  quantity!: number;

  @Field(() => Boolean, { defaultValue: true, description: 'False for units that cannot be sold again.' })
  restock!: boolean;

  @Field(() => String, { nullable: true, description: 'Up to 1,000 characters.' })
  reason?: string | null;

  @Field(() => String, { description: KEY_DESCRIPTION })
  idempotencyKey!: string;
}
