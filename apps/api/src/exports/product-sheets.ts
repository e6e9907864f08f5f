import type { Product } from '@rungs/db';
import type { OutputRow } from '@rungs/tabular';
import {
  CATALOG_EXPORT_HEADINGS,
  LIST_SEPARATOR,
  PRICES_EXPORT_HEADINGS,
  writeStockMark,
} from '../imports/catalog/export-headings.ts';
import { postedPrices } from '../selling/store/load-states.ts';
import type { Services } from '../server/runtime/context.ts';
import { amountCell } from './amount-cell.ts';
import { productBatches } from './product-batches.ts';
import type { Sheet } from './sheet.ts';

type Details = Pick<Product, 'id' | 'stock' | 'styleCode' | 'size' | 'type' | 'vendor' | 'tags'> & {
  collections: string[];
  mark: string;
};

/** The stock and its mark are read in one statement, so that no sale falls between them. */
async function detailsOf({ prisma }: Services, ids: string[]): Promise<Map<string, Details>> {
  const rows = await prisma.$queryRaw<Details[]>`
    SELECT id, stock, "styleCode", size, type, vendor, coalesce(tags, '{}') AS tags,
      ARRAY(SELECT name FROM "CollectionMember" JOIN "Collection" c ON c.id = "collectionId" WHERE "productId" = p.id ORDER BY name) AS collections,
      coalesce((SELECT max(id) FROM "StockMovement" WHERE "productId" = p.id), 0)::text AS mark
    FROM "Product" p WHERE id = ANY(${ids})`;
  return new Map(rows.map((row) => [row.id, row]));
}

export function catalogSheet(services: Services): Sheet {
  async function* batches(): AsyncGenerator<OutputRow[]> {
    for await (const products of productBatches(services)) {
      const details = await detailsOf(
        services,
        products.map(({ id }) => id),
      );
      yield products.flatMap(({ id, sku, title, currency, listPrice, unitCost }) => {
        const own = details.get(id);
        if (!own) return [];
        const { stock, styleCode, size, type, vendor, tags, collections, mark } = own;
        const amounts = [listPrice, unitCost].map((amount) => amountCell(amount, currency));
        const lists = [tags, collections].map((names) => names.join(LIST_SEPARATOR) || null);
        return [
          [
            sku,
            title,
            currency,
            stock,
            ...amounts,
            styleCode,
            size,
            type,
            vendor,
            ...lists,
            writeStockMark(mark),
          ],
        ];
      });
    }
  }
  return { name: 'catalog', header: CATALOG_EXPORT_HEADINGS, batches: batches() };
}

export function pricesSheet(services: Services): Sheet {
  const ofStyles = new Map<string, number | null>();
  async function* batches(): AsyncGenerator<OutputRow[]> {
    for await (const products of productBatches(services)) {
      const prices = await postedPrices(
        services,
        products.map(({ id }) => id),
        ofStyles,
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
    header: PRICES_EXPORT_HEADINGS,
    batches: batches(),
  };
}
