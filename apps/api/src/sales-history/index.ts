import type { Product } from '@rungs/db';
import { minorPerMajor, type OrderLines, type SalesHistory } from '@rungs/pricing-core';
import type { Services } from '../server/runtime/context.ts';
import { importedRecords } from './imported-records.ts';
import { liveRecords } from './live-records.ts';
import { liveObservations } from './live-sales.ts';
import { withoutOverlaps } from './observations.ts';
import { lineObservations } from './order-lines.ts';
import { totalsObservations } from './period-totals.ts';

const MAX_ORDERS = 20_000;

/** All that is known of a product's sales, imported or recorded live, with each day counted once. */
export async function salesHistory(
  services: Services,
  product: Pick<Product, 'id' | 'currency'>,
): Promise<SalesHistory & { orders: OrderLines[]; stockOutDays: number }> {
  const { prisma } = services;
  const live = liveObservations(await liveRecords(services, product), minorPerMajor(product.currency));
  const records = await importedRecords(prisma, product);
  const byKind = Object.groupBy(records, ({ kind }) => (kind === 'ORDER_LINE' ? 'LINE' : kind));
  const spans = byKind.LINE ? await prisma.importedSpan.findMany({ where: { productId: product.id } }) : [];
  const lines = lineObservations(byKind.LINE ?? [], spans);
  // Imports come before live sales: a shop's export holds those too, along with its other channels.
  const dated = withoutOverlaps([
    ...lines.observations,
    ...totalsObservations(byKind.PERIOD ?? [], true),
    ...live,
  ]);
  const numbered = withoutOverlaps(totalsObservations(byKind.NUMBERED_PERIOD ?? [], false));

  // Numbered periods have no place in the calendar. Beside dated ones they are taken to come just before.
  const [first, last] = [dated[0], numbered.at(-1)];
  const shift = first && last ? first.day - last.day - last.length : 0;
  const earlier = numbered.flatMap(({ periods }) =>
    periods.map((period) => ({ ...period, day: period.day + shift })),
  );
  return {
    periods: [...earlier, ...dated.flatMap(({ periods }) => periods)],
    orders: lines.orders.slice(-MAX_ORDERS).map(({ units, ...order }) => ({ ...order, quantity: units })),
    stockOutDays: [...numbered, ...dated].reduce(
      (sum, { periods, length }) => sum + (periods.length > 0 ? 0 : length),
      0,
    ),
  };
}
