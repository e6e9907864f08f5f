// A sale shows twice, as an order and as a fall in the shop's stock, and either may show first. Counting both would
// raise the price for good, while a stock that is too high for a while harms nothing. So a rise is believed at once,
// and a fall only when every order that could explain it has had time to appear.
import type { Link } from '../store/links.ts';

type Shortfall = Pick<Link, 'shortfall' | 'shortfallAt'>;

export const NO_SHORTFALL: Shortfall = { shortfall: 0, shortfallAt: null };

/** What orders that were read before the stock are about to do to it. */
export interface Booking {
  readonly taken: number;
  readonly restocked: number;
}

export interface StockReading {
  /** In Rungs, before the booking. */
  readonly stock: number;
  /** Negative when the shop has oversold. */
  readonly shopStock: number;
  readonly booking?: Booking;
  /** Every order up to this time has been booked. */
  readonly ordersKnownUntil?: number;
  readonly at: number;
}

/** The stock to count before the booking, and what then remains unexplained. */
export function reconcile(before: Shortfall, reading: StockReading): Shortfall & { count: number } {
  const {
    stock,
    shopStock,
    booking: { taken, restocked } = { taken: 0, restocked: 0 },
    ordersKnownUntil,
    at,
  } = reading;
  const expected = stock - taken + restocked;
  if (shopStock >= expected) return { ...NO_SHORTFALL, count: stock + shopStock - expected };

  const missing = Math.max(0, expected) - Math.max(0, shopStock);
  if (missing === 0) return { ...NO_SHORTFALL, count: stock };
  // Any order booked since may be the one that the shortfall came from.
  const lasting = Math.min(missing, before.shortfall - taken);
  if (lasting <= 0 || before.shortfallAt === null)
    return { count: stock, shortfall: missing, shortfallAt: at };
  if (before.shortfallAt >= (ordersKnownUntil ?? -Infinity)) {
    return { count: stock, shortfall: lasting, shortfallAt: before.shortfallAt };
  }
  const shortfall = missing - lasting;
  return { count: Math.max(0, stock - lasting), shortfall, shortfallAt: shortfall > 0 ? at : null };
}
