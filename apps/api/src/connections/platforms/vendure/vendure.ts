import { z } from 'zod';
import { id, listOf } from '../../shops/replies.ts';
import { type Platform, PricesRefused, type VariantPrice } from '../../shops/shop.ts';
import { priceIn, prices, PRICES, vendureCatalog } from './catalog.ts';
import { type Ask, vendureClient, VendureRefusal } from './client.ts';
import { inspect, requirePermissions } from './inspect.ts';
import { vendureOrders } from './orders.ts';

const SET_PRICES = `mutation SetPrices($input: [UpdateProductVariantInput!]!) {
  updateProductVariants(input: $input) { id ${PRICES} }
}`;
const answer = z.object({ updateProductVariants: listOf(z.object({ id, prices }), 10_000) });

async function setPrices(
  ask: Ask,
  currency: string,
  wanted: readonly VariantPrice[],
): Promise<VariantPrice[]> {
  try {
    const input = wanted.map((each) => ({
      id: each.id,
      prices: [{ currencyCode: currency, price: each.price }],
    }));
    const { updateProductVariants } = await ask(SET_PRICES, { input }, answer);
    return updateProductVariants.flatMap((variant) => {
      const price = priceIn(currency, variant.prices);
      return price === undefined ? [] : [{ id: variant.id, price }];
    });
  } catch (error) {
    throw error instanceof VendureRefusal ? new PricesRefused(error.message) : error;
  }
}

export const vendure: Platform = {
  // It places an order and allocates its stock in one transaction.
  orderLagSeconds: 0,
  overlapSeconds: 120,
  open(access) {
    const ask = vendureClient(access);
    return {
      inspect: () => inspect(ask, access.address),
      checkWriting: () => requirePermissions(ask, 'UpdateProduct'),
      shop: (terms) => ({
        ...vendureCatalog(ask, terms.currency),
        orders: (since) => vendureOrders(ask, terms, since),
        setPrices: (_groupId, wanted) => setPrices(ask, terms.currency, wanted),
      }),
    };
  },
};
