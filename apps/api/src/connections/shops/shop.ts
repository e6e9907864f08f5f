import type { IncomingHttpHeaders } from 'node:http';

// All that the sync knows of a platform. Amounts are whole numbers at the shop's `decimals`, with tax if
// `taxIncluded`: as somebody would type them into the shop. Times are milliseconds by the shop's clock.

export interface ShopTerms {
  readonly currency: string;
  readonly decimals: number;
  readonly taxIncluded: boolean;
}

export interface Inspection extends ShopTerms {
  /** Names the shop among all of its platform, whichever key is used. */
  readonly identity: string;
  readonly warnings: string[];
}

export interface ShopVariant {
  readonly id: string;
  /** May be empty or repeated. */
  readonly sku: string;
  readonly title: string;
  readonly size: string | null;
  /** The shop's product that it belongs to. */
  readonly group: { readonly id: string; readonly code: string; readonly title: string };
  readonly labels?: { readonly type: string | null; readonly vendor: string | null; readonly tags: string[] };
  readonly price: number;
  readonly hasCompareAt: boolean;
  /** Null where the shop does not say. */
  readonly cost: number | null;
  /** Units that can be sold: negative when oversold, and null when not tracked. */
  readonly stock: number | null;
}

export interface ShopOrderLine {
  readonly variantId: string;
  readonly kept: number;
  readonly notRestocked: number;
  /** For one unit, before and after discounts. Null for an order in another currency. */
  readonly prices: { readonly asked: number; readonly paid: number } | null;
}

export interface ShopOrder {
  readonly id: string;
  /** As the shop's exports write it. */
  readonly number: string;
  readonly placedAt: number;
  readonly updatedAt: number;
  /** None for an order that is no real sale. */
  readonly lines: readonly ShopOrderLine[];
}

/** Part of a collection, which lists either variants or the shop's products. */
export interface CollectionPart {
  readonly name: string;
  readonly of: 'variantId' | 'groupId';
  readonly ids: readonly string[];
}

export interface VariantPrice {
  readonly id: string;
  readonly price: number;
}

export interface Shop {
  /** The whole catalogue, a page at a time. `page` is null for the first, and `next` after the last. */
  catalog(page: string | null): Promise<{ variants: ShopVariant[]; next: string | null }>;
  /** Leaves out those that no longer exist. */
  variants(ids: readonly string[]): Promise<ShopVariant[]>;
  collections(): AsyncIterable<CollectionPart>;
  /** Orders changed from `since` on, by the time of the change. Some may come twice. */
  orders(since: number): AsyncIterable<ShopOrder[]>;
  /** Sets prices of one of the shop's products, all or none, and gives them as the shop now has them. */
  setPrices(groupId: string, prices: readonly VariantPrice[]): Promise<VariantPrice[]>;
}

export interface ShopRequest {
  readonly url: string;
  readonly headers: Record<string, string>;
  readonly body: string;
  /** Struck from the reply, in case the shop repeats them. */
  readonly secrets: readonly string[];
}

export interface ShopReply {
  readonly status: number;
  readonly retryAfterSeconds: number | null;
  /** Undefined when it is not JSON. */
  readonly json: unknown;
}

/** One POST. It must be safe to repeat. */
export type Send = (request: ShopRequest) => Promise<ShopReply>;

export interface Access {
  readonly address: string;
  readonly credentials: Credentials;
  readonly send: Send;
  /** Ends early, by throwing, when the round has to stop. */
  readonly pause: (milliseconds: number) => Promise<void>;
}

export interface Session {
  /** Throws a ShopError that names what the key lacks for reading. */
  inspect(): Promise<Inspection>;
  /** The same for writing prices. */
  checkWriting(): Promise<void>;
  shop(terms: ShopTerms): Shop;
}

/** Secrets by name. All are stored encrypted, and kept out of messages. */
export type Credentials = Readonly<Record<string, string | undefined>>;

export interface Platform {
  /** How long after it has changed the stock an order may still be missing from `orders`. */
  readonly orderLagSeconds: number;
  /** How far each poll reaches back before the newest change that it has read. More than the lag. */
  readonly overlapSeconds: number;
  open(access: Access): Session;
  isSignedWebhook?(credentials: Credentials, headers: IncomingHttpHeaders, body: Buffer): boolean;
}

/** Trouble with a shop, in words for whoever manages the connection. */
export class ShopError extends Error {}

/** The shop answered, and did not take these prices. Other products are not affected. */
export class PricesRefused extends ShopError {}
