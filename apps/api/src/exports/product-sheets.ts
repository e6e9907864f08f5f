import type { OutputRow } from '@rungs/tabular';
import { CATALOG_EXPORT_HEADINGS } from '../imports/catalog/export-headings.ts';
import { postedPrices } from '../selling/store/load-states.ts';
import type { Services } from '../server/runtime/context.ts';
import { amountCell } from './amount-cell.ts';
import { productBatches } from './product-batches.ts';
import type { Sheet } from './sheet.ts';

export function catalogSheet(services: Services): Sheet {
  async function* batches(): AsyncGenerator<OutputRow[]> {
    for await (const products of productBatches(services)) {
      yield products.map(({ sku, title, currency, stock, listPrice, unitCost }) => [
        sku,
        title,
        currency,
        stock,
        amountCell(listPrice, currency),
        amountCell(unitCost, currency),
      ]);
    }
  }
  return { name: 'catalog', header: CATALOG_EXPORT_HEADINGS, batches: batches() };
}

export function pricesSheet(services: Services): Sheet {
  async function* batches(): AsyncGenerator<OutputRow[]> {
    for await (const products of productBatches(services)) {
      const prices = await postedPrices(
        services,
        products.map(({ id }) => id),
      );
      const at = services.now().toISOString();
      yield products.map(({ id, sku, title, currency, stock }) => [
        sku,
        title,
        amountCell(prices.get(id), currency),
        currency,
        stock,
        at,
      ]);
    }
  }
  return {
    name: 'prices',
    header: ['SKU', 'Title', 'Posted price', 'Currency', 'Stock', 'As of'],
    batches: batches(),
  };
}
