import { createHmac, timingSafeEqual } from 'node:crypto';
import { z } from 'zod';
import { chunksOf, listOf, message } from '../../shops/replies.ts';
import { type Platform, PricesRefused, type ShopTerms, type VariantPrice } from '../../shops/shop.ts';
import { shopifyCatalog } from './catalog.ts';
import { ShopifyClient } from './client.ts';
import { checkWriting, inspect } from './inspect.ts';
import { shopifyOrders } from './orders.ts';
import { decimal, decimalOf, gid, numberInId, wholeOf } from './shapes.ts';

const MAX_INPUT_ITEMS = 250;

const SET_PRICES = `mutation SetPrices($productId: ID!, $variants: [ProductVariantsBulkInput!]!) {
  result: productVariantsBulkUpdate(productId: $productId, variants: $variants) {
    productVariants { id price } userErrors { message }
  }
}`;
const answer = z.object({
  result: z.object({
    productVariants: listOf(z.object({ id: numberInId, price: decimal })).nullable(),
    userErrors: listOf(z.object({ message })),
  }),
});

async function setPrices(
  client: ShopifyClient,
  terms: ShopTerms,
  groupId: string,
  wanted: readonly VariantPrice[],
): Promise<VariantPrice[]> {
  const written: VariantPrice[] = [];
  for (const chunk of chunksOf(wanted, MAX_INPUT_ITEMS)) {
    const variants = chunk.map(({ id, price }) => ({
      id: gid('ProductVariant', id),
      price: decimalOf(price, terms),
    }));
    const { result } = await client.ask(SET_PRICES, { productId: gid('Product', groupId), variants }, answer);
    if (result.userErrors[0]) throw new PricesRefused(`Shopify answered: ${result.userErrors[0].message}`);
    written.push(
      ...(result.productVariants ?? []).map(({ id, price }) => ({ id, price: wholeOf(price, terms) })),
    );
  }
  return written;
}

export const shopify: Platform = {
  // Shopify does not say how far its search trails an order, and it sets stock aside while a shopper pays.
  orderLagSeconds: 600,
  overlapSeconds: 660,
  open(access) {
    const client = new ShopifyClient(access);
    return {
      inspect: () => inspect(client),
      checkWriting: () => checkWriting(client),
      shop: (terms) => ({
        ...shopifyCatalog(client, terms),
        orders: (since) => shopifyOrders(client, terms, since),
        setPrices: (groupId, wanted) => setPrices(client, terms, groupId, wanted),
      }),
    };
  },
  isSignedWebhook({ clientSecret }, headers, body) {
    if (!clientSecret) return false;
    const given = Buffer.from(String(headers['x-shopify-hmac-sha256']), 'base64');
    const expected = createHmac('sha256', clientSecret).update(body).digest();
    return given.length === expected.length && timingSafeEqual(given, expected);
  },
};
