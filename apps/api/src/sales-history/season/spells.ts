import { minorPerMajor } from '@rungs/pricing-core';
import type { SeasonRecords, SeasonWindow } from './season-records.ts';

/** A stretch of one shop day in which the price stood still and no product ran out or came back. */
export interface Spell {
  readonly day: number;
  readonly from: number;
  readonly to: number;
  /** In minor units. Null where none is known. */
  readonly price: number | null;
  readonly soldOut: ReadonlySet<string>;
}

/**
 * The part of a season in which silence means that nothing sold. It starts when a ladder was published, or earlier if
 * sales were reported earlier. For a shop that reports only by file, it ends with the last day that a file covers.
 */
export function reportedSpan(records: SeasonRecords, window: SeasonWindow): { from: number; to: number } {
  const { days, prices, publishedAt, firstSaleAt } = records;
  const fileDays = [...records.sold.values()].flatMap((sold) =>
    sold.flatMap((each) => (each.imported ? each.day : [])),
  );
  if (records.firstFileDay !== null && records.lastFileDay !== null) {
    fileDays.push(records.firstFileDay, records.lastFileDay);
  }
  const [firstFileDay, lastFileDay] = fileDays.reduce(
    ([first, last], day) => [Math.min(first, day), Math.max(last, day)],
    [Infinity, -Infinity],
  );
  const filed = days.filter(({ day }) => day >= firstFileDay && day <= lastFileDay);

  let from = publishedAt ?? window.to;
  if (firstSaleAt !== null && firstSaleAt < from) {
    const pricedAt = prices[0]?.at ?? Infinity;
    from = firstSaleAt < pricedAt ? window.from : pricedAt;
  }
  const to = firstSaleAt === null ? (filed.at(-1)?.to ?? window.to) : window.to;
  return {
    from: Math.max(window.from, Math.min(from, filed[0]?.from ?? Infinity)),
    to: Math.min(to, window.to),
  };
}

/** By day: the mean price paid, in minor units, on the days on which something sold. */
function pricesPaid({ sold }: SeasonRecords, currency: string): Map<number, number> {
  const selling = [...sold.values()].flat().filter(({ units, revenue }) => units > 0 && revenue > 0);
  const byDay = [...Map.groupBy(selling, ({ day }) => day)].sort(([left], [right]) => left - right);
  return new Map(
    byDay.map(([day, each]) => {
      const total = (of: 'revenue' | 'units'): number => each.reduce((sum, one) => sum + one[of], 0);
      return [day, (minorPerMajor(currency) * total('revenue')) / total('units')];
    }),
  );
}

/** The whole window, cut into at least one spell, and also at each of `cuts`. */
export function spellsOf(records: SeasonRecords, window: SeasonWindow, cuts: readonly number[]): Spell[] {
  const { days, prices, asked, stock, publishedAt } = records;
  const changes = [
    ...days.map(({ from }) => from),
    ...[...prices, ...asked, ...stock].map(({ at }) => at),
    ...cuts,
  ];
  const inside = [...new Set(changes)].filter((at) => at > window.from && at < window.to);
  const starts = [window.from, ...inside.sort((left, right) => left - right)];

  const paid = pricesPaid(records, window.currency);
  let lastPaid = paid.values().next().value ?? null;
  let soldOut = new Set<string>();
  let [today, priced, ordered, moved] = [0, 0, 0, 0];
  return starts.map((from, index) => {
    const to = starts[index + 1] ?? window.to;
    while ((days[today + 1]?.from ?? Infinity) <= from) today++;
    while ((prices[priced]?.at ?? Infinity) <= from) priced++;
    while (ordered + 1 < asked.length && (asked[ordered]?.at ?? Infinity) < to) ordered++;
    for (let move = stock[moved]; move && move.at <= from; move = stock[++moved]) {
      soldOut = new Set(soldOut);
      soldOut[move.inStock ? 'delete' : 'add'](move.productId);
    }
    const day = days[today]?.day ?? 0;
    lastPaid = paid.get(day) ?? lastPaid;
    const posted = asked[ordered]?.price ?? prices[priced - 1]?.price ?? null;
    // Until a ladder is published the shop sets its own prices, and what was paid tells them best.
    const price = from >= (publishedAt ?? Infinity) ? posted : (lastPaid ?? posted);
    return { day, from, to, price, soldOut };
  });
}
