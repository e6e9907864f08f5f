import { currencyDecimals, isCurrency } from '@rungs/pricing-core';
import { z } from 'zod';
import { id, listOf, text, units } from '../../shops/replies.ts';
import { type Inspection, ShopError } from '../../shops/shop.ts';
import { AccessDenied, type ShopifyClient } from './client.ts';
import { nodesOf } from './shapes.ts';

const SHOP = `query Shop {
  shop { myshopifyDomain currencyCode taxesIncluded }
  currentAppInstallation { accessScopes { handle } }
}`;
const shopAnswer = z.object({
  shop: z.object({ myshopifyDomain: id, currencyCode: text, taxesIncluded: z.boolean() }),
  currentAppInstallation: z.object({ accessScopes: listOf(z.object({ handle: text })) }),
});

const PRICE_LISTS = 'query PriceLists { priceLists(first: 100) { nodes { name fixedPricesCount } } }';
const priceListsAnswer = z.object({ priceLists: nodesOf(z.object({ name: text, fixedPricesCount: units })) });

async function checkOrdersVisible(client: ShopifyClient): Promise<void> {
  try {
    await client.ask('query AnyOrder { orders(first: 1) { nodes { id } } }', {}, z.unknown());
  } catch (error) {
    if (!(error instanceof AccessDenied)) throw error;
    throw new ShopError(
      "The app may not read orders. Switch on protected customer data, level 1, in the app's settings.",
    );
  }
}

async function priceListWarnings(client: ShopifyClient): Promise<string[]> {
  try {
    const { nodes } = (await client.ask(PRICE_LISTS, {}, priceListsAnswer)).priceLists;
    return nodes
      .filter(({ fixedPricesCount }) => fixedPricesCount > 0)
      .map(
        ({ name, fixedPricesCount }) =>
          `The price list "${name}" has ${fixedPricesCount} fixed prices, which do not follow those of Rungs.`,
      );
  } catch (error) {
    if (!(error instanceof AccessDenied)) throw error;
    return ['Rungs may not see your price lists. Fixed prices in them do not follow those of Rungs.'];
  }
}

export async function checkWriting(client: ShopifyClient): Promise<void> {
  const { accessScopes } = (await client.ask(SHOP, {}, shopAnswer)).currentAppInstallation;
  if (!accessScopes.some(({ handle }) => handle === 'write_products'))
    throw new ShopError('The app lacks the access scope write_products.');
}

export async function inspect(client: ShopifyClient): Promise<Inspection> {
  const { shop, currentAppInstallation } = await client.ask(SHOP, {}, shopAnswer);
  const granted = currentAppInstallation.accessScopes.map(({ handle }) => handle);
  // Leave to write something includes leave to read it.
  const has = (scope: string): boolean =>
    granted.includes(scope) || granted.includes(scope.replace('read_', 'write_'));
  const lacking = ['read_products', 'read_orders', 'read_inventory'].filter((scope) => !has(scope));
  if (lacking.length > 0) throw new ShopError(`The app lacks the access scope ${lacking.join(' and ')}.`);
  await checkOrdersVisible(client);

  const currency = shop.currencyCode;
  return {
    identity: shop.myshopifyDomain,
    currency,
    decimals: Math.max(2, isCurrency(currency) ? currencyDecimals(currency) : 0),
    taxIncluded: shop.taxesIncluded,
    warnings: [
      ...(await priceListWarnings(client)),
      ...(has('read_all_orders')
        ? []
        : [
            'Without the scope read_all_orders, Shopify shows 60 days of orders. Import older ones from a file.',
          ]),
    ],
  };
}
