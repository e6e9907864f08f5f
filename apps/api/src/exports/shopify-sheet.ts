import { Prisma } from '@rungs/db';
import { isCurrency } from '@rungs/pricing-core';
import type { OutputCell, OutputRow } from '@rungs/tabular';
import { postedPrices } from '../selling/store/load-states.ts';
import { refusal } from '../server/errors/refusal.ts';
import type { Services } from '../server/runtime/context.ts';
import { amountCell } from './amount-cell.ts';
import { productBatches } from './product-batches.ts';
import type { Sheet } from './sheet.ts';
import { shopifyProducts } from './shopify-products.ts';

const OPTIONS = [0, 1, 2];
const HEADER = [
  'Handle',
  'Title',
  ...OPTIONS.flatMap((at) => [`Option${at + 1} Name`, `Option${at + 1} Value`]),
  'Variant SKU',
  'Variant Price',
  'Status',
];
const NOT_FROM_SHOPIFY =
  'The last Shopify product export that was imported does not have it, and Shopify would add it as new.';

/** Shopify's layout has no currency, so prices in two would be taken for one. */
async function onlyCurrency({ prisma }: Services, chosen: string | undefined): Promise<string> {
  if (chosen !== undefined && isCurrency(chosen)) return chosen;
  if (chosen !== undefined)
    throw refusal('INVALID', ['currency'], 'currency must be an ISO 4217 code such as USD.');
  const codes = (await prisma.product.groupBy({ by: 'currency', orderBy: { currency: 'asc' } })).map(
    ({ currency }) => currency,
  );
  if (codes.length <= 1) return codes[0] ?? 'USD';
  throw refusal(
    'AMBIGUOUS',
    ['currency'],
    `The catalogue has prices in ${codes.join(', ')}. Set currency to the store's own.`,
  );
}

/** These texts have been checked to be no formulas. */
const exactly = (text = ''): OutputCell => ({ verbatim: text });

async function* leftOutRows(services: Services, currency: string): AsyncGenerator<OutputRow[]> {
  for await (const products of shopifyProducts(services, currency)) {
    yield products.flatMap(({ variants, leftOutBecause }) =>
      leftOutBecause === null
        ? []
        : variants.map(({ productSku, handle }) => [productSku, handle, leftOutBecause]),
    );
  }
  const where = Prisma.sql`currency = ${currency} AND NOT EXISTS (SELECT FROM "ShopifyVariant" WHERE "productId" = "Product".id)`;
  for await (const products of productBatches(services, { where }))
    yield products.map(({ sku }) => [sku, null, NOT_FROM_SHOPIFY]);
}

/** The products that the price file leaves out, and why. */
export async function shopifyLeftOutSheet(
  services: Services,
  chosenCurrency: string | undefined,
): Promise<Sheet> {
  const currency = await onlyCurrency(services, chosenCurrency?.toUpperCase());
  return {
    name: 'shopify-left-out',
    header: ['SKU', 'Handle', 'Why it is left out'],
    batches: leftOutRows(services, currency),
  };
}

/** Posted prices in the layout of Shopify's product import: whole products, exactly as they were imported. */
export async function shopifySheet(services: Services, chosenCurrency: string | undefined): Promise<Sheet> {
  const currency = await onlyCurrency(services, chosenCurrency?.toUpperCase());
  let leftOut = 0;
  for await (const rows of leftOutRows(services, currency)) leftOut += rows.length;

  const ofStyles = new Map<string, number | null>();
  async function* batches(): AsyncGenerator<OutputRow[]> {
    for await (const products of shopifyProducts(services, currency)) {
      const whole = products.filter(({ leftOutBecause }) => leftOutBecause === null);
      const prices = await postedPrices(
        services,
        whole.flatMap(({ variants }) => variants.map(({ productId }) => productId)),
        ofStyles,
      );
      yield whole.flatMap(({ variants }) =>
        variants.map(
          ({ productId, listPrice, handle, title, sku, optionNames, optionValues, status }, place) => {
            const once = (text?: string | null): OutputCell => exactly((place === 0 && text) || '');
            const options = OPTIONS.flatMap((at) => [once(optionNames[at]), exactly(optionValues[at])]);
            return [
              exactly(handle),
              once(title),
              ...options,
              exactly(sku),
              amountCell(prices.get(productId) ?? listPrice, currency),
              once(status),
            ];
          },
        ),
      );
    }
  }
  return { name: 'shopify-prices', header: HEADER, batches: batches(), forMachines: true, leftOut };
}
