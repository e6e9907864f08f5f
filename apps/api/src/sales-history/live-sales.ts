import { DAY_MILLISECONDS } from '../server/runtime/time.ts';
import type { LiveRecords } from './live-records.ts';
import type { Observation } from './observations.ts';

/** A ladder's price moves with each sale. Prices within about 5% share a period, or each would have one sale. */
const PRICE_BAND = 0.05;
/** Floors on exposure, so that a burst of sales in a moment does not imply a boundless rate. */
const [MINUTE, HOUR] = [1 / 1440, 1 / 24];

/** Time on offer within one band of prices. */
interface Offer {
  days: number;
  price: number;
  units: number;
}

function meanPrice(sold: LiveRecords['sales']): number {
  const units = sold.reduce((sum, sale) => sum + sale.units, 0);
  return units > 0
    ? sold.reduce((sum, sale) => sum + sale.price * sale.units, 0) / units
    : (sold[0]?.price ?? 0);
}

/** For each day, how long each price was on offer with stock, and what sold at it. */
export function liveObservations(
  { days, sales, changes }: LiveRecords,
  minorPerMajor: number,
): Observation[] {
  const salesByDay = Map.groupBy(sales, ({ day }) => day);
  const state: { price: number | null; inStock: boolean } = { price: null, inStock: true };
  // What another checkout charged is known only from its orders. As with imported lines, it holds for whole days.
  let paidElsewhere: number | null = null;
  let next = 0;

  return days.flatMap(({ day, from, to }): Observation[] => {
    const sold = salesByDay.get(day) ?? [];
    if (sold.length > 0) paidElsewhere = sold.some(({ elsewhere }) => elsewhere) ? meanPrice(sold) : null;
    const offers = new Map<number, Offer>();
    const offerAt = (price: number): Offer => {
      const band = Math.round(Math.log(price) / PRICE_BAND);
      const offer = offers.get(band) ?? { days: 0, price, units: 0 };
      offers.set(band, offer);
      return offer;
    };
    let since = from;
    const passTo = (time: number): void => {
      if (time <= since) return;
      const price = paidElsewhere ?? state.price;
      if (price && state.inStock) {
        const offer = offerAt(price);
        const length = (time - since) / DAY_MILLISECONDS;
        offer.days += length;
        offer.price += ((price - offer.price) * length) / offer.days;
      }
      since = time;
    };
    for (let change = changes[next]; change && change.at < to; change = changes[++next]) {
      passTo(change.at);
      if (change.inStock === null) state.price = change.price;
      else state.inStock = change.inStock;
    }
    passTo(to);

    for (const { price, units } of sold) offerAt(paidElsewhere ?? price).units += units;
    const exposed = [...offers.values()].map((offer) => ({ ...offer, days: Math.max(MINUTE, offer.days) }));
    if (exposed.length === 0 && state.inStock) return [];
    const stretch = Math.max(1, HOUR / exposed.reduce((sum, offer) => sum + offer.days, 0));
    const periods = exposed.map(({ days: length, price, units }) => ({
      day,
      days: length * stretch,
      dated: true,
      price: price / minorPerMajor,
      units,
    }));
    return [{ day, length: 1, periods, inferred: sold.length === 0 }];
  });
}
