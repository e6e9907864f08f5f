import { Field, ID, InputType, Int, registerEnumType } from 'type-graphql';

export const INTERVALS = {
  pollSeconds: { least: 1, usual: 10, most: 3600 },
  writeSeconds: { least: 0, usual: 0, most: 86_400 },
  sweepSeconds: { least: 10, usual: 900, most: 86_400 },
};
export type IntervalName = keyof typeof INTERVALS;

function interval(name: IntervalName, what: string): { nullable: true; description: string } {
  const { least, usual, most } = INTERVALS[name];
  return { nullable: true, description: `${what}: from ${least} to ${most}, and ${usual} at first.` };
}

@InputType({ description: 'How to reach a Vendure shop.' })
export class VendureInput {
  @Field(() => String, { description: 'The address of its Admin API.' })
  url!: string;

  @Field(() => String, {
    description: 'A key with ReadCatalog, ReadOrder and, to write prices, UpdateProduct.',
  })
  apiKey!: string;

  @Field(() => String, { nullable: true, description: 'For a channel other than the default one.' })
  channelToken?: string | null;
}

@InputType({ description: 'How to reach a Shopify store. This has not been tried on a live one.' })
export class ShopifyInput {
  @Field(() => String, { description: 'Its domain, such as example.myshopify.com.' })
  shop!: string;

  @Field(() => String, { nullable: true, description: "The app's client id." })
  clientId?: string | null;

  @Field(() => String, {
    nullable: true,
    description: "The app's client secret, which also signs its webhooks.",
  })
  clientSecret?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'The lasting token of an older app, instead of `clientId`.',
  })
  accessToken?: string | null;
}

@InputType({ description: 'What a connection is made with, and may be changed.' })
export abstract class ConnectionSettingsInput {
  @Field(() => VendureInput, { nullable: true, description: 'For a Vendure shop.' })
  vendure?: VendureInput | null;

  @Field(() => ShopifyInput, { nullable: true, description: 'For a Shopify store.' })
  shopify?: ShopifyInput | null;

  @Field(() => Int, interval('pollSeconds', 'Seconds between looks for orders'))
  pollSeconds?: number | null;

  @Field(() => Int, interval('writeSeconds', "The fewest seconds between two writes of one product's price"))
  writeSeconds?: number | null;

  @Field(() => Int, interval('sweepSeconds', 'Seconds between readings of the whole catalogue and its stock'))
  sweepSeconds?: number | null;
}

@InputType({
  description:
    'One of `vendure` and `shopify`. Private and loopback addresses need RUNGS_CONNECTIONS_ALLOW_PRIVATE=true.',
})
export class ConnectionCreateInput extends ConnectionSettingsInput {
  @Field(() => String, { description: 'What to call it.' })
  name!: string;

  @Field(() => Boolean, {
    defaultValue: false,
    description: 'Without it Rungs only watches, and changes nothing in the shop.',
  })
  writePrices!: boolean;
}

@InputType({
  description:
    'Changes to a connection. Fields left out stay as they are. A new key must be for the same shop.',
})
export class ConnectionUpdateInput extends ConnectionSettingsInput {
  @Field(() => ID, { description: 'The connection.' })
  connectionId!: string;

  @Field(() => String, { nullable: true, description: 'What to call it.' })
  name?: string | null;

  @Field(() => Boolean, {
    nullable: true,
    description:
      'See `Connection.priceReview` before switching it on. Switching it off leaves the prices as they are.',
  })
  writePrices?: boolean | null;
}

@InputType({ description: 'Which connection to bring up to date.' })
export class ConnectionSyncInput {
  @Field(() => ID, { description: 'The connection.' })
  connectionId!: string;
}

@InputType({ description: 'Which shop to disconnect.' })
export class ConnectionDisconnectInput extends ConnectionSyncInput {
  @Field(() => Boolean, {
    defaultValue: true,
    description:
      "First puts the shop's own prices back. False lets go at once, of a shop that cannot be reached.",
  })
  restorePrices!: boolean;
}

export const EditDecision = { RESUME: 'RESUME', KEEP: 'KEEP' } as const;
export type EditDecision = keyof typeof EditDecision;

registerEnumType(EditDecision, {
  name: 'EditDecision',
  description: 'What to do about a price that somebody changed in the shop.',
  valuesConfig: {
    RESUME: { description: 'Rungs writes its price again.' },
    KEEP: {
      description: 'Their price stays. Rungs writes nothing for the product until its season is closed.',
    },
  },
});

@InputType({ description: 'An answer to a price that was changed in the shop.' })
export class ConnectionEditSettleInput extends ConnectionSyncInput {
  @Field(() => String, {
    nullable: true,
    description: 'The product, with its other sizes. Left out, every one that awaits an answer.',
  })
  sku?: string | null;

  @Field(() => EditDecision, { description: 'Whose price holds.' })
  decision!: EditDecision;
}
