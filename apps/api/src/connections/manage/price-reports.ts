import type { Connection } from '@rungs/db';
import { formatAmount, minorPerMajor } from '@rungs/pricing-core';
import { optionalAmount } from '../../catalog/amounts.ts';
import { postedPrices } from '../../selling/store/load-states.ts';
import type { Context } from '../../server/runtime/context.ts';
import { DAY_MILLISECONDS } from '../../server/runtime/time.ts';
import { toMinor } from '../rules/amounts.ts';
import { chunksOf } from '../shops/replies.ts';
import { isChange, planPrices } from '../sync/plan-writes.ts';
import type { ShopEdit, ShopPriceReview, ShopSalesAtOtherPrices } from './connection-types.ts';

const GROUPS_AT_ONCE = 100;
const EDITS_SHOWN = 100;
const SALES_SHOWN = 50;
const SALES_DAYS = 30;

const amountOf = (price: number | bigint, connection: Connection): string =>
  formatAmount(toMinor(Number(price), connection), connection.currency);

/** Worked out by the same plan that writing follows. */
export async function priceReview(
  context: Context,
  connection: Connection,
  first: number,
): Promise<ShopPriceReview> {
  const { productLink, product } = context.prisma;
  const groups = await productLink.groupBy({
    by: 'groupId',
    where: {
      connectionId: connection.id,
      gone: false,
      OR: [
        { product: { liveLadderId: { not: null } } },
        { NOT: { shopPrice: { equals: productLink.fields.ownPrice } } },
      ],
    },
  });
  const changes: { id: string; from: number; to: number }[] = [];
  for (const chunk of chunksOf(groups, GROUPS_AT_ONCE)) {
    const planned = await planPrices(
      context,
      connection,
      chunk.map(({ groupId }) => groupId),
    );
    changes.push(
      ...planned
        .filter(isChange)
        .map(({ link, price }) => ({ id: link.productId, from: link.shopPrice, to: price })),
    );
  }
  const size = ({ from, to }: { from: number; to: number }): number =>
    Math.abs(Math.log((to + 1) / (from + 1)));
  const shown = changes.sort((a, b) => size(b) - size(a)).slice(0, first);
  const names = await product.findMany({
    where: { id: { in: shown.map(({ id }) => id) } },
    select: { id: true, sku: true, title: true },
  });
  const nameOf = new Map(names.map(({ id, ...name }) => [id, name]));
  const rises = changes.filter(({ from, to }) => to > from).length;
  return {
    rises,
    cuts: changes.length - rises,
    changes: shown.flatMap(({ id, from, to }) => {
      const name = nameOf.get(id);
      return name
        ? { ...name, shopPrice: amountOf(from, connection), rungsPrice: amountOf(to, connection) }
        : [];
    }),
  };
}

export async function shopEdits(context: Context, connection: Connection): Promise<ShopEdit[]> {
  const links = await context.prisma.productLink.findMany({
    where: { connectionId: connection.id, gone: false, pause: { not: null } },
    include: { product: { select: { sku: true, title: true } } },
    orderBy: [{ pause: 'asc' }, { id: 'asc' }],
    take: EDITS_SHOWN,
  });
  const posted = await postedPrices(
    context,
    links.map(({ productId }) => productId),
  );
  return links.map(({ product, productId, shopPrice, pause }) => ({
    ...product,
    shopPrice: amountOf(shopPrice, connection),
    rungsPrice: optionalAmount(posted.get(productId) ?? null, connection.currency),
    kept: pause === 'KEPT',
  }));
}

interface SaleRow {
  sku: string;
  title: string;
  at: Date;
  quantity: number;
  asked: number;
  posted: number;
  units: number;
  difference: number;
}

export async function salesAtOtherPrices(
  { prisma, now }: Context,
  { source, currency, createdAt }: Connection,
): Promise<ShopSalesAtOtherPrices> {
  const since = new Date(Math.max(now().getTime() - SALES_DAYS * DAY_MILLISECONDS, createdAt.getTime()));
  const rows = await prisma.$queryRaw<SaleRow[]>`
    SELECT sku, title, "placedAt" AS at, kept AS quantity, "askedPrice"::float8 AS asked, "postedPrice"::float8 AS posted,
      (sum(kept) OVER ())::float8 AS units, (sum(kept * ("postedPrice" - "askedPrice")::numeric) OVER ())::float8 AS difference
    FROM "Order" JOIN "OrderLine" line ON "orderId" = "Order".id JOIN "Product" ON "Product".id = line."productId",
      LATERAL (SELECT quantity - "returnedQuantity" AS kept FROM "Sale" WHERE id = line.id) sale
    WHERE source = ${source} AND "placedAt" >= ${since} AND "postedPrice" <> "askedPrice" AND kept > 0
    ORDER BY "placedAt" DESC, line.id LIMIT ${SALES_SHOWN}`;
  return {
    units: rows[0]?.units ?? 0,
    difference: (rows[0]?.difference ?? 0) / minorPerMajor(currency),
    latest: rows.map((row) => ({
      ...row,
      shopPrice: formatAmount(row.asked, currency),
      rungsPrice: formatAmount(row.posted, currency),
    })),
  };
}
