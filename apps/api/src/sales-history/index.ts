import { minorPerMajor, type OrderLines, type SalesHistory } from '@rungs/pricing-core';
import type { Services } from '../server/runtime/context.ts';
import { liveObservations } from './live-sales.ts';
import { allowForGoneSizes, mergeRecords } from './merge-sizes.ts';
import type { Lines } from './net-returns.ts';
import { type Observation, withoutOverlaps } from './observations.ts';
import { lineObservations } from './order-lines.ts';
import { totalsObservations } from './period-totals.ts';
import { returnRateOf } from './return-rate.ts';
import { loadSalesRecords, type SalesRecords, type Sold } from './sales-records.ts';

export interface KnownSales extends SalesHistory {
  orders: OrderLines[];
  stockOutDays: number;
}

interface Observed {
  dated: Observation[];
  numbered: Observation[];
  orders: Lines[];
}

const MAX_ORDERS = 20_000;

function observe({ imported, spans, live }: SalesRecords, currency: string): Observed {
  const byKind = Object.groupBy(imported, ({ kind }) => (kind === 'ORDER_LINE' ? 'LINE' : kind));
  const lines = lineObservations(
    byKind.LINE ?? [],
    spans.filter(({ totals }) => !totals),
  );
  return {
    // Imports come before live sales: a shop's export holds those too, along with its other channels.
    dated: withoutOverlaps([
      ...lines.observations,
      ...totalsObservations(
        byKind.PERIOD ?? [],
        true,
        spans.filter(({ totals }) => totals),
      ),
      ...liveObservations(live, minorPerMajor(currency)),
    ]),
    numbered: withoutOverlaps(totalsObservations(byKind.NUMBERED_PERIOD ?? [], false)),
    orders: lines.orders,
  };
}

function toHistory({ dated, numbered, orders }: Observed, records: SalesRecords): KnownSales {
  // Numbered periods have no place in the calendar. Beside dated ones they are taken to come just before.
  const [first, last] = [dated[0], numbered.at(-1)];
  const shift = first && last ? first.day - last.day - last.length : 0;
  const earlier = numbered.flatMap(({ periods }) =>
    periods.map((period) => ({ ...period, day: period.day + shift })),
  );
  return {
    periods: [...earlier, ...dated.flatMap(({ periods }) => periods)],
    orders: orders
      .slice(-MAX_ORDERS)
      .map(({ day, price, units, count }) => ({ day, price, count, quantity: units })),
    returns: returnRateOf(records),
    stockOutDays: [...numbered, ...dated].reduce(
      (sum, { periods, length }) => sum + (periods.length > 0 ? 0 : length),
      0,
    ),
  };
}

function historyOf(sizes: readonly SalesRecords[], currency: string): KnownSales {
  const [only] = sizes;
  if (only && sizes.length === 1) return toHistory(observe(only, currency), only);
  const records = mergeRecords(sizes);
  const style = observe(records, currency);
  const own = sizes.map((size) => observe(size, currency));
  const served = (kind: 'dated' | 'numbered') =>
    allowForGoneSizes(
      style[kind],
      own.map((size) => size[kind]),
    );
  return toHistory({ ...style, dated: served('dated'), numbered: served('numbered') }, records);
}

/**
 * Reads the sales of many products at once. Gives a function for all that is known of one of them, or of several that
 * share a price, imported or recorded live, with each day counted once.
 */
export async function salesHistories(
  services: Services,
  products: readonly Sold[],
): Promise<(sizes: readonly Sold[]) => KnownSales> {
  const recordsOf = await loadSalesRecords(services, products);
  return (sizes) => historyOf(sizes.map(recordsOf), sizes[0]?.currency ?? '');
}

/** Of one product, without the other sizes of its style. */
export async function salesHistory(services: Services, product: Sold): Promise<KnownSales> {
  return (await salesHistories(services, [product]))([product]);
}
