import { Field, Float, ID, Int, ObjectType, registerEnumType } from 'type-graphql';
import { Payload } from '../../server/graphql/payload.ts';
import { Decimal } from '../../server/graphql/scalars.ts';
import { PLATFORMS } from '../platforms/index.ts';

const ShopPlatform = Object.fromEntries(Object.keys(PLATFORMS).map((name) => [name, name]));
registerEnumType(ShopPlatform, { name: 'ShopPlatform', description: 'What a connected shop runs on.' });

export const ConnectionHealth = {
  STARTING: 'STARTING',
  HEALTHY: 'HEALTHY',
  BEHIND: 'BEHIND',
  FAILING: 'FAILING',
  DISCONNECTING: 'DISCONNECTING',
  DISCONNECTED: 'DISCONNECTED',
} as const;
export type ConnectionHealth = keyof typeof ConnectionHealth;

registerEnumType(ConnectionHealth, {
  name: 'ConnectionHealth',
  description: 'How a connection is doing.',
  valuesConfig: {
    STARTING: { description: 'It is reading the catalogue and past orders.' },
    BEHIND: { description: 'Polls are overdue, without an error: there is much to read, or no worker runs.' },
    FAILING: { description: 'The last round ended in `lastError`. Rungs keeps trying.' },
    DISCONNECTING: { description: "The shop's own prices are being put back." },
  },
});

@ObjectType({ description: 'Keeps a shop in step with Rungs: its orders come in, and posted prices go out.' })
export class Connection {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'What it is called.' })
  name!: string;

  @Field(() => ShopPlatform, { description: 'What the shop runs on.' })
  platform!: string;

  @Field(() => String, { description: 'Where the shop is.' })
  address!: string;

  @Field(() => String, { description: "The ISO 4217 code of the shop's prices." })
  currency!: string;

  @Field(() => Boolean, {
    description: "Whether the shop's prices, and so those of its products in Rungs, include tax.",
  })
  taxIncluded!: boolean;

  @Field(() => Boolean, { description: 'False while it only watches.' })
  writePrices!: boolean;

  @Field(() => Int, { description: 'Seconds between looks for orders.' })
  pollSeconds!: number;

  @Field(() => Int, { description: "The fewest seconds between two writes of one product's price." })
  writeSeconds!: number;

  @Field(() => Int, { description: 'Seconds between readings of the whole catalogue and its stock.' })
  sweepSeconds!: number;

  @Field(() => Date, {
    nullable: true,
    description: 'Every order that the shop showed at this time has been booked.',
  })
  caughtUpAt!: Date | null;

  @Field(() => String, {
    nullable: true,
    description: 'The last thing that went wrong, even if it has healed.',
  })
  lastError!: string | null;

  @Field(() => Date, { nullable: true, description: 'When that was.' })
  lastErrorAt!: Date | null;
}

@ObjectType({ description: "A product's price in the shop, beside that of Rungs." })
export class ShopPrice {
  @Field(() => String, { description: 'The product.' })
  sku!: string;

  @Field(() => String, { description: 'Its title.' })
  title!: string;

  @Field(() => Decimal, { description: 'What the shop asks before discounts.' })
  shopPrice!: string;

  @Field(() => Decimal, { nullable: true, description: 'What Rungs would have it ask.' })
  rungsPrice!: string | null;
}

@ObjectType({
  description: 'A product whose price somebody changed in the shop. Rungs writes none of its sizes.',
})
export class ShopEdit extends ShopPrice {
  @Field(() => Boolean, { description: 'Whether somebody has decided to keep that price.' })
  kept!: boolean;
}

@ObjectType({
  description: 'A sale at another price than Rungs posted: while it watched, or before its price arrived.',
})
export class ShopSale extends ShopPrice {
  @Field(() => Date, { description: 'When the order was placed.' })
  at!: Date;

  @Field(() => Int, { description: 'Units that the customer has kept.' })
  quantity!: number;
}

@ObjectType({ description: 'The prices that writing would change in the shop now.' })
export class ShopPriceReview {
  @Field(() => Int, { description: 'How many would rise.' })
  rises!: number;

  @Field(() => Int, { description: 'How many would fall.' })
  cuts!: number;

  @Field(() => [ShopPrice], { description: 'The changes, the largest in proportion first.' })
  changes!: ShopPrice[];
}

@ObjectType({ description: 'Sales of the last 30 days at another price than Rungs posted.' })
export class ShopSalesAtOtherPrices {
  @Field(() => Float, { description: 'How many units.' })
  units!: number;

  @Field(() => Float, {
    description: 'How much more they would have cost at the posted prices. Not all would then have sold.',
  })
  difference!: number;

  @Field(() => [ShopSale], { description: 'The newest 50.' })
  latest!: ShopSale[];
}

@ObjectType({ description: 'A connection, or why not.' })
export class ConnectionPayload extends Payload {
  @Field(() => Connection, { nullable: true, description: 'The connection as it now is.' })
  connection!: Connection | null;
}

@ObjectType({ description: 'The connections that were writing prices.' })
export class ConnectionsStopWritingPayload extends Payload {
  @Field(() => [Connection], { nullable: true, description: 'They now only watch.' })
  connections!: Connection[] | null;
}
