import { z } from 'zod';
import { chunksOf, id, listOf, text, units, wholeAmount } from '../../shops/replies.ts';
import type { CollectionPart, Shop, ShopVariant } from '../../shops/shop.ts';
import type { Ask } from './client.ts';

const PAGE_SIZE = 100;
const ID_PAGE_SIZE = 500;

/** `prices` holds what was typed in; `price` and `priceWithTax` are worked out from it, and rounded. */
export const PRICES = 'prices { currencyCode price }';
export const prices = listOf(z.object({ currencyCode: text, price: wholeAmount }));

export const priceIn = (currency: string, all: z.output<typeof prices>): number | undefined =>
  all.find(({ currencyCode }) => currencyCode === currency)?.price;

const VARIANTS = `query Variants($options: ProductVariantListOptions) {
  globalSettings { trackInventory }
  productVariants(options: $options) { items {
    id sku name trackInventory ${PRICES}
    stockLevels { stockOnHand stockAllocated } options { name } product { id slug name }
  } }
}`;
const variantsAnswer = z.object({
  globalSettings: z.object({ trackInventory: z.boolean() }),
  productVariants: z.object({
    items: listOf(
      z.object({
        id,
        sku: text,
        name: text,
        trackInventory: z.enum(['TRUE', 'FALSE', 'INHERIT']),
        prices,
        stockLevels: listOf(z.object({ stockOnHand: units, stockAllocated: units })),
        options: listOf(z.object({ name: text })),
        product: z.object({ id, slug: text, name: text }),
      }),
    ),
  }),
});

const COLLECTIONS = `query Collections($skip: Int) {
  collections(options: { skip: $skip, take: ${PAGE_SIZE}, sort: { id: ASC } }) { items { id name } }
}`;
const collectionsAnswer = z.object({
  collections: z.object({ items: listOf(z.object({ id, name: text })) }),
});

const MEMBERS = `query Members($id: ID, $skip: Int) {
  collection(id: $id) { productVariants(options: { skip: $skip, take: ${ID_PAGE_SIZE}, sort: { id: ASC } }) { items { id } } }
}`;
const membersAnswer = z.object({
  collection: z.object({ productVariants: z.object({ items: listOf(z.object({ id })) }) }).nullable(),
});

export function vendureCatalog(
  ask: Ask,
  currency: string,
): Pick<Shop, 'catalog' | 'variants' | 'collections'> {
  async function read(options: object): Promise<{ variants: ShopVariant[]; count: number }> {
    const { globalSettings, productVariants } = await ask(VARIANTS, { options }, variantsAnswer);
    const variants = productVariants.items.flatMap((item): ShopVariant[] => {
      const price = priceIn(currency, item.prices);
      if (price === undefined) return [];
      const tracked =
        item.trackInventory === 'INHERIT' ? globalSettings.trackInventory : item.trackInventory === 'TRUE';
      // A sale is allocated first, and leaves the stock on hand only when it ships.
      const stock = item.stockLevels.reduce(
        (sum, level) => sum + level.stockOnHand - level.stockAllocated,
        0,
      );
      return [
        {
          id: item.id,
          sku: item.sku,
          title: item.name,
          size: item.options.map(({ name }) => name).join(' / ') || null,
          group: { id: item.product.id, code: item.product.slug, title: item.product.name },
          price,
          hasCompareAt: false,
          cost: null,
          stock: tracked ? stock : null,
        },
      ];
    });
    return { variants, count: productVariants.items.length };
  }

  async function* members(collection: { id: string; name: string }): AsyncGenerator<CollectionPart> {
    for (let skip = 0, count = ID_PAGE_SIZE; count === ID_PAGE_SIZE; skip += count) {
      const items =
        (await ask(MEMBERS, { id: collection.id, skip }, membersAnswer)).collection?.productVariants.items ??
        [];
      yield { name: collection.name, of: 'variantId', ids: items.map((item) => item.id) };
      count = items.length;
    }
  }

  return {
    async catalog(page) {
      const skip = Number(page);
      const { variants, count } = await read({ skip, take: PAGE_SIZE, sort: { id: 'ASC' } });
      return { variants, next: count < PAGE_SIZE ? null : String(skip + count) };
    },
    async variants(ids) {
      const found: ShopVariant[] = [];
      for (const chunk of chunksOf(ids, PAGE_SIZE)) {
        found.push(...(await read({ take: PAGE_SIZE, filter: { id: { in: chunk } } })).variants);
      }
      return found;
    },
    async *collections() {
      for (let skip = 0, count = PAGE_SIZE; count === PAGE_SIZE; skip += count) {
        const { items } = (await ask(COLLECTIONS, { skip }, collectionsAnswer)).collections;
        for (const collection of items) yield* members(collection);
        count = items.length;
      }
    },
  };
}
