// A style's history is that of one product which sold what all its sizes did. While a size is out of stock its shoppers
// are lost, so such a day counts only for the share of shoppers who could still be served.
import type { ImportedRecord } from './imported-records.ts';
import type { LiveRecords } from './live-records.ts';
import type { Observation } from './observations.ts';
import type { SalesRecords } from './sales-records.ts';

const sum = <Item>(items: readonly Item[], of: (item: Item) => number): number =>
  items.reduce((total, item) => total + of(item), 0);

function addUp(period: ImportedRecord[]): ImportedRecord[] {
  const [first] = period;
  const inStock = period.filter(({ soldOut }) => !soldOut);
  if (!first || inStock.length === 0) return period.slice(0, 1);
  const priced = inStock.flatMap(({ price, units }) =>
    price === null ? [] : [{ price, units: Math.max(units, 0) }],
  );
  const base = priced[0]?.price ?? null;
  // Measured from the first price, so that sizes at one price give exactly that price.
  const price =
    base &&
    base + sum(priced, (each) => (each.price - base) * each.units) / (sum(priced, ({ units }) => units) || 1);
  return [{ ...first, soldOut: false, price, units: sum(inStock, ({ units }) => units) }];
}

function mergeImported(records: ImportedRecord[]): ImportedRecord[] {
  const isLine = ({ kind }: ImportedRecord): boolean => kind === 'LINE' || kind === 'ORDER_LINE';
  const periods = Map.groupBy(
    records.filter((record) => !isLine(record)),
    ({ kind, day, days }) => `${kind} ${day} ${days}`,
  );
  const lines = records.filter(isLine).map((line) => ({ ...line, soldOut: false }));
  return [...lines, ...[...periods.values()].flatMap(addUp)].sort((a, b) => a.day - b.day);
}

function mergeLive(sizes: LiveRecords[]): LiveRecords {
  const days = new Map(sizes.flatMap((size) => size.days.map((each) => [each.day, each] as const)));
  // Every size records the style's price, so the longest record serves.
  const [changes = []] = sizes
    .map((size) => size.changes.filter(({ inStock }) => inStock === null))
    .sort((a, b) => b.length - a.length);
  return {
    days: [...days.values()].sort((a, b) => a.day - b.day),
    sales: sizes.flatMap(({ sales }) => sales),
    changes,
  };
}

export function mergeRecords(sizes: readonly SalesRecords[]): SalesRecords {
  return {
    imported: mergeImported(sizes.flatMap(({ imported }) => imported)),
    spans: sizes.flatMap(({ spans }) => spans),
    live: mergeLive(sizes.map(({ live }) => live)),
    totals: {
      sold: sum(sizes, ({ totals }) => totals.sold),
      returned: sum(sizes, ({ totals }) => totals.returned),
      daysAway: sum(sizes, ({ totals }) => totals.daysAway),
    },
  };
}

/** Each round about halves the error in the shares, where the largest size is gone for half the time. */
const ROUNDS = 20;

const unitsOf = (observations: readonly Observation[]): number =>
  sum(observations, ({ periods }) => sum(periods, ({ units }) => units));

/** Shortens each of the style's periods by the share of its sizes that were out of stock. All lists are by day. */
export function allowForGoneSizes(
  style: readonly Observation[],
  sizes: readonly Observation[][],
): Observation[] {
  const traced = sizes.map((own) => {
    let next = 0;
    // A size stays as it was last seen.
    const inStock = style.map(({ day }) => {
      while ((own[next]?.day ?? Infinity) <= day) next++;
      return own[next - 1]?.periods.length !== 0;
    });
    return { inStock, units: unitsOf(own) };
  });
  // Shares and lost sales each follow from the other, so they are worked out in turn.
  const sold = style.map((observation) => unitsOf([observation]));
  let servedShares = style.map(() => 1);
  for (let round = 0; round < ROUNDS && sold.some((units) => units > 0); round++) {
    const wanted = sold.map((units, i) => units / (servedShares[i] || 1));
    const shares = traced.map(({ inStock, units }) => {
      const whileInStock = wanted.reduce((total, each, i) => total + (inStock[i] ? each : 0), 0);
      return { inStock, share: units / (whileInStock || 1) };
    });
    const all = sum(shares, ({ share }) => share) || 1;
    servedShares = style.map((_, i) => sum(shares, ({ inStock, share }) => (inStock[i] ? share : 0)) / all);
  }
  return style.map((observation, i) => {
    const served = servedShares[i] ?? 1;
    const periods = observation.periods.map((period) => ({ ...period, days: period.days * served }));
    return { ...observation, periods: served > 0 ? periods : [] };
  });
}
