// The rules by which prices are posted as stock comes and goes. The simulator and live selling both run on these.
import type { Market } from '../market/types.ts';
import { minorPerMajor } from '../money/currency.ts';
import type { Policy } from './policy.ts';
import { priceAtLevel } from './posted-price.ts';

/** What sets a price from one change of stock to the next. Days count from the season's start. */
export interface Shelf {
  /** Units on hand. For those in carts, see `priceWithHolds`. */
  readonly stock: number;
  /** The price posted just after the last change, in minor units, and its day. */
  readonly lastPrice: number | null;
  readonly lastPriceDay: number;
  readonly lastSaleDay: number | null;
  /** A lower stock whose rung still applies: see `levelToKeep`. */
  readonly keptLevel: number | null;
}

export interface StockChange {
  day: number;
  stock: number;
  /** Whether a shopper bought units, as opposed to a return or a count. */
  taken: boolean;
}

/**
 * The policy as it is posted. A robust policy may hold falls that are slow enough only on average. They are posted
 * as slides, so that the promise holds in every season and not just in the average one.
 */
export function postingPolicy(solution: {
  policy: Policy;
  currency: string;
  market: Pick<Market, 'monitoringCost'>;
  feasibility: { robust: boolean };
}): Policy {
  const { policy, currency, market, feasibility } = solution;
  if (policy.maxFallPerDay !== null || !feasibility.robust) return policy;
  return { ...policy, maxFallPerDay: market.monitoringCost * minorPerMajor(currency) };
}

/** The stock at which the ladder is read. Selling out does not move it to the last and dearest rung. */
export function shelfLevel(policy: Policy, { stock, keptLevel }: Pick<Shelf, 'stock' | 'keptLevel'>): number {
  return stock > 0 ? stock : (keptLevel ?? policy.stock);
}

/** The shelf as the season opens. `floor` is a price that was promised before, in minor units. */
export function openShelf(policy: Policy, stock = policy.stock, floor = 0): Shelf {
  const { startDay, openingPrice } = policy;
  const level = shelfLevel(policy, { stock, keptLevel: null });
  const lastPrice = priceAtLevel(
    policy,
    { lastPrice: Math.max(openingPrice, floor), lastPriceDay: startDay },
    level,
    startDay,
  );
  return { stock, lastPrice, lastPriceDay: startDay, lastSaleDay: null, keptLevel: null };
}

/** Of the present level and the kept one, the level that sets the price. */
function dearerLevel(policy: Policy, shelf: Shelf, day: number): number {
  const level = shelfLevel(policy, shelf);
  const { keptLevel } = shelf;
  if (keptLevel === null || keptLevel === level) return level;
  const keptIsDearer = priceAtLevel(policy, shelf, keptLevel, day) > priceAtLevel(policy, shelf, level, day);
  return keptIsDearer ? keptLevel : level;
}

/** The posted price on any day from the last change on, if nothing changes meanwhile. */
export function shelfPrice(policy: Policy, shelf: Shelf, day: number): number {
  return priceAtLevel(policy, shelf, dearerLevel(policy, shelf, day), day);
}

/**
 * A shelf that sells out keeps its last level. And where a policy may fall at once, the last price is no floor, so a
 * return or a count is kept from lowering the price by reading the ladder at the old level until sales reach it again.
 */
function levelToKeep(policy: Policy, before: Shelf, { day, stock, taken }: StockChange): number | null {
  const { keptLevel } = before;
  if (stock === before.stock) return keptLevel;
  if (stock === 0) return dearerLevel(policy, before, day);
  if (policy.maxFallPerDay !== null) return null;
  if (taken) return keptLevel !== null && stock > keptLevel ? keptLevel : null;
  const level = dearerLevel(policy, before, day);
  return priceAtLevel(policy, before, level, day) > priceAtLevel(policy, before, stock, day) ? level : null;
}

/** Every change of stock goes through here, which is what keeps the promise. */
export function afterStockChange(policy: Policy, shelf: Shelf, change: StockChange): Shelf {
  const { day, stock, taken } = change;
  // Written out, since spreading is slow and a simulation comes here at every sale.
  const lastPrice = shelfPrice(policy, shelf, day);
  const before = {
    stock: shelf.stock,
    lastPrice,
    lastPriceDay: day,
    lastSaleDay: shelf.lastSaleDay,
    keptLevel: shelf.keptLevel,
  };
  const keptLevel = levelToKeep(policy, before, change);
  const after = {
    stock,
    lastPrice,
    lastPriceDay: day,
    lastSaleDay: taken ? day : shelf.lastSaleDay,
    keptLevel,
  };
  after.lastPrice = shelfPrice(policy, after, day);
  return after;
}
