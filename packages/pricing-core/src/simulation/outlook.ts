/** A forward-looking shopper as she arrives. Money is in minor units. */
export interface Shopper {
  day: number;
  /** The price she finds. Like a real shopper, she does not see the stock. */
  price: number;
  value: number;
  valueDecay: number;
  monitoringCost: number;
}

/** A sale or a return, with its place from 0 to 1 among those at the same moment. */
export interface Movement {
  day: number;
  turn: number;
  sold: boolean;
  /** The share of shoppers whose size is in stock after it. */
  served: number;
}

/** What shoppers have seen happen: sums over seasons, so that a weighted mean of two beliefs is a belief. */
export type Beliefs = Map<number, Float64Array>;

/** The choice to buy now or leave. Every other choice is one of an outlook's waits, numbered from 0. */
export const NO_WAIT = -1;

/** What waiting is worth under given beliefs. */
export interface Outlook {
  /** No price is believed to fall faster than this a day, so no wait pays a shopper whom watching costs as much. */
  fastestFall: number;
  /** The wait that beats both buying now and leaving, or NO_WAIT. */
  choose: (shopper: Shopper) => number;
  /** Her expected surplus from a wait. */
  worth: (shopper: Shopper, wait: number) => number;
  returnDay: (day: number, wait: number) => number;
}

/** How beliefs about one kind of policy are formed and used. */
export interface Learner {
  /** Adds a season to `beliefs`. `offset` runs evenly from 0 to 1 over the seasons, to spread what is sampled. */
  observe: (beliefs: Beliefs, movements: readonly Movement[], offset: number) => void;
  outlook: (beliefs: Beliefs) => Outlook;
  /** The weight that the latest round gets against earlier beliefs. It overshot if the gain from deviating grew. */
  damping: (last: { round: number; weight: number; overshot: boolean }) => number;
  /** The gain from deviating at which to stop, as a share of the opening price. */
  closeEnough: number;
}

export function sumsAt(beliefs: Beliefs, key: number, length: number): Float64Array {
  let sums = beliefs.get(key);
  if (!sums) beliefs.set(key, (sums = new Float64Array(length)));
  return sums;
}

export function worthNow({ value, price }: Shopper): number {
  return Math.max(value - price, 0);
}

/** What a wait must be worth to be chosen. She buys now on a tie, and rounding error must not break one. */
export function worthToBeat(shopper: Shopper): number {
  return worthNow(shopper) + 1e-12 * (shopper.value + shopper.price);
}

export function valueAfter({ value, valueDecay }: Shopper, days: number): number {
  return valueDecay === 0 ? value : value * Math.exp(-valueDecay * days);
}
