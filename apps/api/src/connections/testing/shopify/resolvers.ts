import { GraphQLError } from 'graphql';
import type { ModelOrder, ModelVariant, ShopModel } from '../shop-model.ts';

const MOST_AT_ONCE = 250;
const PAGING_LIMIT = 25_000;

export interface StoreSettings {
  domain: string;
  currency: string;
  taxesIncluded: boolean;
  scopes: string[];
  protectedDataApproved: boolean;
  fixedPrices: number;
  /** Writes to these end in `userErrors`. */
  suspendedProductIds: Set<number>;
}

const gid = (type: string, id: number) => `gid://shopify/${type}/${id}`;
const numberIn = (id: string) => Number(id.split('/').at(-1));
const timeText = (at: number) => new Date(at).toISOString().replace(/\.\d+/, '');
const moneyBag = (amount: number) => ({ shopMoney: { amount: amount.toFixed(2) } });

function checkCount(count: number | undefined) {
  if (count === undefined || count > MOST_AT_ONCE) throw new GraphQLError(`Ask for ${MOST_AT_ONCE} at most.`);
}

function page<Item>(items: Item[], { first, after }: any, view: (item: Item) => object) {
  checkCount(first);
  const from = Number(after ?? 0);
  const pageInfo = { hasNextPage: from + first < items.length, endCursor: String(from + first) };
  return { nodes: items.slice(from, from + first).map(view), pageInfo };
}

function searchTerm(query: string | undefined, pattern: RegExp) {
  const match = query ? pattern.exec(query) : [];
  if (!match) throw new GraphQLError(`The stand-in does not know the search ${query}.`);
  return match[1];
}

function variantView({ id, sku, size, price, compareAt, stock, product }: ModelVariant) {
  return {
    ...{ __typename: 'ProductVariant', id: gid('ProductVariant', id), sku, title: size ?? 'Default Title' },
    ...{ price: price.toFixed(2), compareAtPrice: compareAt?.toFixed(2), inventoryQuantity: stock ?? 0 },
    inventoryItem: { tracked: stock !== null, unitCost: { amount: '40.0' } },
    product: {
      ...{ id: gid('Product', product.id), handle: product.handle, title: product.handle },
      ...{ productType: 'Coat', vendor: '', tags: ['wool'], hasOnlyDefaultVariant: size === null },
    },
  };
}

function orderView({ id, test, placedAt, updatedAt, lines }: ModelOrder, model: ShopModel) {
  const items = lines.map((line, index) => ({ ...line, id: gid('LineItem', id * 1000 + index) }));
  const refundLines = () =>
    items
      .flatMap((lineItem) => [
        { lineItem, restockType: 'NO_RESTOCK', quantity: lineItem.notRestocked },
        {
          lineItem,
          restockType: 'RETURN',
          quantity: lineItem.quantity - lineItem.kept - lineItem.notRestocked,
        },
      ])
      .filter(({ quantity }) => quantity > 0);
  return {
    ...{
      id: gid('Order', id),
      name: `#${id}`,
      test,
      processedAt: timeText(placedAt),
      updatedAt: timeText(updatedAt),
    },
    lineItems: (args: any) =>
      page(items, args, (item) => ({
        ...{ id: item.id, quantity: item.quantity, currentQuantity: item.kept },
        variant: model.variants.has(item.variant.id) ? { id: gid('ProductVariant', item.variant.id) } : null,
        originalUnitPriceSet: moneyBag(item.asked),
        discountedUnitPriceAfterAllDiscountsSet: moneyBag(item.paid),
      })),
    refunds: () => [{ refundLineItems: (args: any) => page(refundLines(), args, (line) => line) }],
  };
}

/** Cursors hold the sort key, as Shopify's do, so an order that changes meanwhile shifts no other. */
function searchOrders(model: ShopModel, { first, after, query }: any) {
  checkCount(first);
  const since = Date.parse(searchTerm(query, /^updated_at:>='(.+)'$/) ?? '1970');
  const [time, id, depth] = after ? JSON.parse(after) : [since, 0, 0];
  if (depth + first > PAGING_LIMIT) throw new GraphQLError('Platform limit for pagination exceeded.');
  const all = model.ordersByChange;
  let [low, high] = [0, all.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((all[middle]!.updatedAt - time || all[middle]!.id - id) > 0) high = middle;
    else low = middle + 1;
  }
  const found: ModelOrder[] = [];
  for (; low < all.length && found.length <= first; low++)
    if (all[low]!.visibleAt <= model.now()) found.push(all[low]!);
  const last = found.slice(0, first).at(-1);
  return {
    nodes: found.slice(0, first).map((order) => orderView(order, model)),
    pageInfo: {
      hasNextPage: found.length > first,
      endCursor: last && JSON.stringify([last.updatedAt, last.id, depth + first]),
    },
  };
}

function updatePrices(model: ShopModel, store: StoreSettings, { productId, variants }: any) {
  checkCount(variants.length);
  const refuse = (code: string, message: string) => ({
    productVariants: null,
    userErrors: [{ code, message }],
  });
  if (store.suspendedProductIds.has(numberIn(productId)))
    return refuse('PRODUCT_SUSPENDED', 'This product is suspended.');
  const targets = variants.map(({ id }: any) => model.variants.get(numberIn(id)));
  if (targets.some((variant: any) => variant?.product.id !== numberIn(productId))) {
    return refuse('PRODUCT_VARIANT_DOES_NOT_EXIST', 'There is no such variant.');
  }
  variants.forEach(({ price, compareAtPrice }: any, index: number) => {
    targets[index].price = Number(price);
    targets[index].writes.push(Number(price));
    if (compareAtPrice !== undefined) targets[index].compareAt = compareAtPrice && Number(compareAtPrice);
  });
  return { productVariants: targets.map(variantView), userErrors: [] };
}

/** The root fields that Rungs uses, answered from a model. */
export function rootOf(model: ShopModel, store: StoreSettings) {
  const guarded = (scope: string, resolve: (args: any) => unknown) => (args: any) => {
    if (store.scopes.includes(scope) && (scope !== 'read_orders' || store.protectedDataApproved))
      return resolve(args);
    throw new GraphQLError('Access denied.', { extensions: { code: 'ACCESS_DENIED' } });
  };
  const collectionView = ({ title, productIds }: ShopModel['collections'][number], index: number) => ({
    id: gid('Collection', index),
    title,
    products: (args: any) => page(productIds, args, (id) => ({ id: gid('Product', id) })),
  });
  return {
    shop: () => ({
      myshopifyDomain: store.domain,
      currencyCode: store.currency,
      taxesIncluded: store.taxesIncluded,
    }),
    currentAppInstallation: () => ({ accessScopes: store.scopes.map((handle) => ({ handle })) }),
    priceLists: () => ({ nodes: [{ name: 'Canada', fixedPricesCount: store.fixedPrices }] }),
    productVariants: guarded('read_products', (args) => {
      const after = Number(searchTerm(args.query, /^id:>(\d+)$/) ?? 0);
      const later = [...model.variants.values()].filter(({ id }) => id > after);
      return page(later, args, variantView);
    }),
    nodes: guarded('read_products', ({ ids }) => {
      checkCount(ids.length);
      return ids
        .map((id: string) => model.variants.get(numberIn(id)))
        .map((variant: any) => variant && variantView(variant));
    }),
    collections: guarded('read_products', (args) =>
      page(model.collections.map(collectionView), args, (each) => each),
    ),
    collection: guarded('read_products', ({ id }) =>
      collectionView(model.collections[numberIn(id)]!, numberIn(id)),
    ),
    orders: guarded('read_orders', (args) => searchOrders(model, args)),
    order: guarded('read_orders', ({ id }) => orderView(model.orders.get(numberIn(id))!, model)),
    productVariantsBulkUpdate: guarded('write_products', (args) => updatePrices(model, store, args)),
  };
}
