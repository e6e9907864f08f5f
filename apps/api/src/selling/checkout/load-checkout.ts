import type { HoldLine, HoldState, Sale as StoredSale } from '@rungs/db';
import { z } from 'zod';
import { type Refusal, refusal } from '../../server/errors/refusal.ts';
import { type Page, type PageArgs, readPage } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import type { Cart, Hold, Sale } from './checkout-types.ts';
import { cartView, holdView, saleView } from './views.ts';

const WITH_SKU = { product: { select: { sku: true } } } as const;

function withSku<Row>(row: Row & { product: { sku: string } }): Row & { sku: string } {
  return { ...row, sku: row.product.sku };
}

/** For a repeated request whose first result went with the sample catalogue. */
export function resultRemoved(): Refusal {
  const message = 'This idempotencyKey was used for a product that has since been removed.';
  return refusal('CONFLICT', ['input', 'idempotencyKey'], message);
}

export async function findSaleRow(
  { prisma }: Context,
  id: string,
): Promise<(StoredSale & { sku: string }) | null> {
  const sale = await prisma.sale.findUnique({ where: { id }, include: WITH_SKU });
  return sale && withSku(sale);
}

export async function findSale(context: Context, id: string): Promise<Sale | null> {
  const sale = await findSaleRow(context, id);
  return sale && saleView(sale);
}

export async function earlierCart({ prisma }: Context, cartId: string): Promise<Cart> {
  const sales = await prisma.sale.findMany({ where: { cartId }, include: WITH_SKU });
  if (sales.length === 0) throw resultRemoved();
  return cartView(cartId, sales.map(withSku));
}

export async function findHoldLines(
  { prisma }: Context,
  holdId: string,
): Promise<(HoldLine & { sku: string })[]> {
  return (await prisma.holdLine.findMany({ where: { holdId }, include: WITH_SKU })).map(withSku);
}

export async function findHold(context: Context, id: string): Promise<Hold | null> {
  const lines = await findHoldLines(context, id);
  if (!lines[0]) return null;
  const { expiresAt } = lines[0];
  const marked = (state: HoldState): boolean => lines.some((line) => line.state === state);
  const open = expiresAt <= context.now() ? 'EXPIRED' : 'ACTIVE';
  const state = (['SOLD', 'RELEASED', 'EXPIRED'] as const).find(marked) ?? open;
  return holdView({ id, state, expiresAt }, lines);
}

export function listSales(
  { prisma }: Context,
  page: PageArgs,
  { id: productId, sku }: { id: string; sku: string },
): Promise<Page<Sale>> {
  return readPage<Sale & { serial: number }, number>(page, {
    cursor: z.int(),
    cursorOf: (sale) => sale.serial,
    fetch: async (after, take) => {
      const where = { productId, serial: { lt: after ?? undefined } };
      const sales = await prisma.sale.findMany({ where, orderBy: { serial: 'desc' }, take });
      return sales.map((sale) => Object.assign(saleView({ ...sale, sku }), { serial: Number(sale.serial) }));
    },
    count: () => prisma.sale.count({ where: { productId } }),
  });
}
