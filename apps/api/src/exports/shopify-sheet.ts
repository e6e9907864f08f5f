import { Prisma } from '@rungs/db';
import { isCurrency } from '@rungs/pricing-core';
import type { OutputCell, OutputRow } from '@rungs/tabular';
import type { ShopifyVariant } from '../imports/catalog/layouts/layout.ts';
import { derivedSku } from '../imports/reading/derived-sku.ts';
import { postedPrices } from '../selling/store/load-states.ts';
import { refusal } from '../server/errors/refusal.ts';
import type { Services } from '../server/runtime/context.ts';
import { amountCell } from './amount-cell.ts';
import { type ExportedProduct, productBatches } from './product-batches.ts';
import type { Sheet } from './sheet.ts';

const OPTIONS = [0, 1, 2];
const HEADER = [
  'Handle',
  'Title',
  ...OPTIONS.flatMap((at) => [`Option${at + 1} Name`, `Option${at + 1} Value`]),
  'Variant SKU',
  'Variant Price',
];
/** Shopify wants a product's variants in adjacent rows, and shows them in that order. */
const BY_HANDLE = Prisma.sql`(SELECT (handle, position) FROM "ShopifyVariant" WHERE "productId" = "Product".id), sku`;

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

/** An option such as +2.00 is no formula, and an apostrophe before it would name another variant. */
function optionCell(value = ''): OutputCell {
  return /^[-+]\d+(?:\.\d+)?$/.test(value) ? { decimal: value } : value;
}

/** Posted prices in the layout of Shopify's product import. Products without a price are left out. */
export async function shopifySheet(services: Services, chosenCurrency: string | undefined): Promise<Sheet> {
  const currency = await onlyCurrency(services, chosenCurrency?.toUpperCase());
  const handles = new Set<string>();
  const standAlone = ({ id, sku, title }: ExportedProduct): ShopifyVariant => {
    const slug = derivedSku(sku);
    const handle = slug === '' || handles.has(slug) ? derivedSku(slug, id) : slug;
    return { handle, title, sku, optionNames: ['Title'], optionValues: ['Default Title'] };
  };

  async function* batches(): AsyncGenerator<OutputRow[]> {
    for await (const products of productBatches(services, {
      where: Prisma.sql`currency = ${currency}`,
      order: BY_HANDLE,
    })) {
      const ids = products.map(({ id }) => id);
      const prices = await postedPrices(services, ids);
      const known = await services.prisma.shopifyVariant.findMany({ where: { productId: { in: ids } } });
      const variants = new Map(known.map((variant) => [variant.productId, variant]));
      yield products
        .filter(({ id }) => prices.get(id) != null)
        .map((product) => {
          const { handle, title, sku, optionNames, optionValues } =
            variants.get(product.id) ?? standAlone(product);
          const first = !handles.has(handle);
          handles.add(handle);
          const options = OPTIONS.flatMap((at) => [
            first ? (optionNames[at] ?? '') : '',
            optionCell(optionValues[at]),
          ]);
          return [handle, first ? title : '', ...options, sku, amountCell(prices.get(product.id), currency)];
        });
    }
  }
  return { name: 'shopify-prices', header: HEADER, batches: batches(), forMachines: true };
}
