import { randomUUIDv7 } from 'node:crypto';
import { afterTransaction } from '../../server/database/transaction.ts';
import { refusal } from '../../server/errors/refusal.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import { emitEvents, type WebhookEvent } from '../../webhooks/emit.ts';
import { forgetting } from '../store/product-cache.ts';
import { priceChanged } from '../store/webhook-events.ts';
import { whyNotListed } from '../styles/regroup.ts';
import { listingOf, type ProductChange } from './product-change.ts';

type Row = ProductChange['after'] & { id: string; styleCode?: string; leadId?: string };

/** Styles of new products alone have no price to hand over, so they are simply inserted whole. */
function placeInNewStyles(
  rows: Row[],
  changes: readonly ProductChange[],
  newCodes: ReadonlySet<string>,
): void {
  const byCode = Map.groupBy(rows, (_, index) => changes[index]?.style?.code);
  for (const [code, members] of byCode) {
    const [lead] = members;
    if (code === undefined || !lead || !newCodes.has(code)) continue;
    const alike = (row: Row, index: number): boolean =>
      row.listPrice === lead.listPrice && !whyNotListed(code, listingOf(lead), listingOf(row), index);
    if (!members.every(alike)) continue;
    for (const row of members) Object.assign(row, { styleCode: code, leadId: row === lead ? null : lead.id });
  }
}

function firstPriceEvent(row: Row, at: number): WebhookEvent[] {
  const { listPrice: amount, currency } = listingOf(row);
  if (amount === null) return [];
  const first = { amount, currency, previous: { amount: null, currency }, sequence: 1, at };
  return [
    priceChanged({ sku: row.sku, styleCode: row.styleCode ?? null }, { ...first, cause: 'LIST_PRICE' }),
  ];
}

/**
 * The database opens the ledger and price history of each. `newCodes` are the styles in which no older product
 * is or will be. Returns the changes whose style is still to be joined.
 */
export async function addProducts(
  tx: Transaction,
  context: Context,
  changes: readonly ProductChange[],
  newCodes: ReadonlySet<string>,
): Promise<ProductChange[]> {
  if (changes.length === 0) return [];
  const now = context.now();
  // Ids made within a millisecond are in no order, and a style lists its sizes by id.
  const ids = changes.map(() => randomUUIDv7()).sort();
  const rows = changes.map(({ after }, index): Row => ({ ...after, id: ids[index] as string }));
  placeInNewStyles(rows, changes, newCodes);
  const json = JSON.stringify(rows, (_, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  );
  // Prisma's createMany takes so long to build a large batch that price reads would wait for it.
  const count = await tx.$executeRaw`
    INSERT INTO "Product" (id, sku, title, currency, stock, "listPrice", "unitCost", "styleCode", "leadId", "createdAt", "updatedAt")
    SELECT id, sku, title, currency, stock, "listPrice", "unitCost", "styleCode", "leadId", ${now}::timestamptz, ${now}::timestamptz
    FROM json_populate_recordset(NULL::"Product", ${json}::json) ON CONFLICT DO NOTHING`;
  if (count < rows.length) {
    throw refusal('CONFLICT', null, 'Someone added one of these products at the same moment. Try again.');
  }
  await emitEvents(
    tx,
    context,
    rows.flatMap((row) => firstPriceEvent(row, now.getTime())),
  );
  const skus = rows.map(({ sku }) => sku);
  afterTransaction(tx, forgetting(context, skus));
  return changes.filter(({ style }, index) => style && !rows[index]?.styleCode);
}
