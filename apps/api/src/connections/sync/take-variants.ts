import { randomUUIDv7 } from 'node:crypto';
import { storeProducts } from '../../selling/products/store-products.ts';
import type { Draft } from '../../selling/promise/draft.ts';
import { lockProducts } from '../../selling/store/lock-products.ts';
import { writerOf } from '../../selling/store/sql.ts';
import type { Transaction } from '../../server/runtime/context.ts';
import { toShop } from '../rules/amounts.ts';
import { afterReadingPrice, isInSeason } from '../rules/prices.ts';
import { type Booking, NO_SHORTFALL, reconcile } from '../rules/stock.ts';
import type { ShopVariant } from '../shops/shop.ts';
import { type Link, readLinks, saveLinks } from '../store/links.ts';
import { noticePrices } from '../store/notices.ts';
import { type Match, matchProducts } from './match-products.ts';
import { productChanges } from './product-changes.ts';
import { nowOf, type Round } from './round.ts';

export interface Occasion {
  /** By product id: what this same transaction is about to book. */
  readonly bookings?: ReadonlyMap<string, Booking>;
  readonly ordersKnownUntil?: number;
}

/** Its product's id is filled in once the product is stored. */
function newLink(round: Round, { id: variantId, group, price }: ShopVariant): Link {
  const at = nowOf(round);
  return {
    ...{ id: randomUUIDv7(), connectionId: round.connection.id, variantId, productId: '', groupId: group.id },
    ...{ linkedAt: at, seenAt: at, gone: false, hasCompareAt: false, ...NO_SHORTFALL },
    ...{ ownPrice: price, shopPrice: price, unanswered: [], writtenAt: null, pause: null, refusal: null },
  };
}

/** The link after a reading of its variant, and the stock to count. A new link takes the shop's stock as it is. */
function afterReading(
  round: Round,
  { variant, link: known }: Match,
  draft: Draft | undefined,
  { bookings, ordersKnownUntil }: Occasion,
): { link: Link; count: number | null } {
  const at = nowOf(round);
  const { price, stock: shopStock, hasCompareAt, group } = variant;
  const inSeason = draft !== undefined && isInSeason(draft);
  const isPosted = draft?.price != null && toShop(draft.price, round.connection) === price;
  const reading = { price, inSeason, isPosted, writing: round.connection.writePrices && !known?.gone, at };
  const priced = afterReadingPrice(known ?? newLink(round, variant), reading);
  const link = { ...priced, ...NO_SHORTFALL, groupId: group.id, hasCompareAt, seenAt: at, gone: false };
  if (!known || known.gone) return { link: { ...link, linkedAt: at }, count: shopStock };

  const stock = draft?.state.stock ?? null;
  const booking = bookings?.get(known.productId);
  if (shopStock === null) return { link, count: null };
  const { count, ...shortfall } = reconcile(known, {
    stock: stock ?? 0,
    shopStock,
    booking,
    ordersKnownUntil,
    at,
  });
  return { link: { ...link, ...shortfall }, count };
}

/** Brings products and links in step with variants just read from the shop. Says which could not be linked, and why. */
export async function takeVariants(
  tx: Transaction,
  round: Round,
  variants: readonly ShopVariant[],
  occasion: Occasion = {},
): Promise<string[]> {
  if (variants.length === 0) return [];
  const { context, connection } = round;
  const db = writerOf(tx);
  const known = await readLinks(
    db,
    connection.id,
    'variantId',
    variants.map(({ id }) => id),
  );
  const { matches, unlinked } = await matchProducts(tx, round, variants, known);
  const where = { sku: { in: matches.map(({ sku }) => sku) } };
  const drafts = new Map(
    (await lockProducts(db, context, 'sku', where.sku.in)).map((draft) => [draft.state.sku, draft]),
  );
  const products = new Map((await tx.product.findMany({ where })).map((product) => [product.sku, product]));

  const readings = matches.map((match) => {
    const { variant, sku, link: was } = match;
    const { link, count } = afterReading(round, match, drafts.get(sku), occasion);
    const repriced = link.ownPrice !== was?.ownPrice;
    return {
      variant,
      sku,
      was,
      link,
      count,
      before: products.get(sku) ?? null,
      ownPrice: link.ownPrice,
      repriced,
    };
  });
  await storeProducts(tx, context, productChanges(readings, connection));

  const fresh = readings.filter(({ was }) => !was);
  const stored = await tx.product.findMany({
    where: { sku: { in: fresh.map(({ sku }) => sku) } },
    select: { id: true, sku: true },
  });
  const idOf = new Map(stored.map(({ id, sku }) => [sku, id]));
  // A product that can no longer follow its variant, as after a change of its currency, must not be written either.
  const matched = new Set(matches.map(({ link }) => link));
  const severed = known.flatMap((link) =>
    matched.has(link) ? [] : { ...link, ...NO_SHORTFALL, gone: true },
  );
  await saveLinks(
    db,
    [...readings.flatMap(({ was, link }) => (was ? link : [])), ...severed],
    fresh.map(({ link, sku }) => ({ ...link, productId: idOf.get(sku) ?? '' })),
  );
  const surprises = readings.filter(
    ({ was, link }) => was?.gone !== false || was.shopPrice !== link.shopPrice,
  );
  await noticePrices(
    tx,
    connection.id,
    surprises.map(({ link }) => link.groupId),
  );
  return unlinked;
}
