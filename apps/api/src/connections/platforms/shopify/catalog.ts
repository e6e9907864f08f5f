import { z } from 'zod';
import { chunksOf, listOf, text, units } from '../../shops/replies.ts';
import type { CollectionPart, Shop, ShopTerms, ShopVariant } from '../../shops/shop.ts';
import type { ShopifyClient } from './client.ts';
import { decimal, gid, nextCursor, numberInId, PAGE_INFO, pageOf, wholeOf } from './shapes.ts';

/** At five points a variant, a page leaves half of the smallest bucket to polls. */
const PAGE_SIZE = 100;

const VARIANT = `fragment Variant on ProductVariant {
  id sku title price compareAtPrice inventoryQuantity
  inventoryItem { tracked unitCost { amount } }
  product { id handle title productType vendor tags hasOnlyDefaultVariant }
}`;
const variant = z.object({
  id: numberInId,
  sku: text.nullable(),
  title: text,
  price: decimal,
  compareAtPrice: decimal.nullable(),
  inventoryQuantity: units.nullable(),
  inventoryItem: z.object({ tracked: z.boolean(), unitCost: z.object({ amount: decimal }).nullable() }),
  product: z.object({
    id: numberInId,
    handle: text,
    title: text,
    productType: text,
    vendor: text,
    tags: listOf(text),
    hasOnlyDefaultVariant: z.boolean(),
  }),
});

// Pages go by id, since Shopify's cursors end after 25,000 objects.
const CATALOG = `query Catalog($query: String) {
  productVariants(first: ${PAGE_SIZE}, sortKey: ID, query: $query) { nodes { ...Variant } ${PAGE_INFO} }
} ${VARIANT}`;
const catalogAnswer = z.object({ productVariants: pageOf(variant) });

const VARIANTS = `query Variants($ids: [ID!]!) { nodes(ids: $ids) { ...Variant } } ${VARIANT}`;
const variantsAnswer = z.object({ nodes: listOf(variant.nullable()) });

const COLLECTIONS = `query Collections($after: String) { collections(first: 250, after: $after) { nodes { id title } ${PAGE_INFO} } }`;
const collectionsAnswer = z.object({ collections: pageOf(z.object({ id: numberInId, title: text })) });

const MEMBERS = `query Members($id: ID!, $after: String) {
  collection(id: $id) { products(first: 250, after: $after) { nodes { id } ${PAGE_INFO} } }
}`;
const membersAnswer = z.object({
  collection: z.object({ products: pageOf(z.object({ id: numberInId })) }).nullable(),
});
const MAX_MEMBER_PAGES = 100;

function variantOf(node: z.output<typeof variant>, terms: ShopTerms): ShopVariant {
  const {
    product,
    inventoryItem: { tracked, unitCost },
  } = node;
  const size = product.hasOnlyDefaultVariant ? null : node.title;
  return {
    id: node.id,
    sku: node.sku ?? '',
    title: size === null ? product.title : `${product.title} - ${size}`,
    size,
    group: { id: product.id, code: product.handle, title: product.title },
    labels: { type: product.productType || null, vendor: product.vendor || null, tags: product.tags },
    price: wholeOf(node.price, terms),
    hasCompareAt: Number(node.compareAtPrice) > 0,
    cost: unitCost && wholeOf(unitCost.amount, terms),
    stock: tracked ? node.inventoryQuantity : null,
  };
}

async function* members(
  client: ShopifyClient,
  { id, title }: { id: string; title: string },
): AsyncGenerator<CollectionPart> {
  let after: string | null = null;
  for (let page = 0; page < MAX_MEMBER_PAGES; page++) {
    const { collection }: z.output<typeof membersAnswer> = await client.ask(
      MEMBERS,
      { id: gid('Collection', id), after },
      membersAnswer,
    );
    if (!collection) return;
    yield { name: title, of: 'groupId', ids: collection.products.nodes.map((node) => node.id) };
    after = nextCursor(collection.products, after);
    if (after === null) return;
  }
}

export function shopifyCatalog(
  client: ShopifyClient,
  terms: ShopTerms,
): Pick<Shop, 'catalog' | 'variants' | 'collections'> {
  return {
    async catalog(page) {
      const { nodes, pageInfo } = (await client.ask(CATALOG, { query: page && `id:>${page}` }, catalogAnswer))
        .productVariants;
      const next = nextCursor({ pageInfo: { ...pageInfo, endCursor: nodes.at(-1)?.id ?? null } }, page);
      return { variants: nodes.map((node) => variantOf(node, terms)), next };
    },
    async variants(ids) {
      const found: ShopVariant[] = [];
      for (const chunk of chunksOf(ids, PAGE_SIZE)) {
        const { nodes } = await client.ask(
          VARIANTS,
          { ids: chunk.map((id) => gid('ProductVariant', id)) },
          variantsAnswer,
        );
        found.push(...nodes.flatMap((node) => (node ? [variantOf(node, terms)] : [])));
      }
      return found;
    },
    async *collections() {
      let after: string | null = null;
      do {
        const { collections }: z.output<typeof collectionsAnswer> = await client.ask(
          COLLECTIONS,
          { after },
          collectionsAnswer,
        );
        for (const collection of collections.nodes) yield* members(client, collection);
        after = nextCursor(collections, after);
      } while (after !== null);
    },
  };
}
