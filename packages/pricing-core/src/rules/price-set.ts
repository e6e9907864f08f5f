/** The prices that the rules leave a solver, in minor units. It is never empty. */
export interface PriceSet {
  lowest: number;
  highest: number;
  /** The nearest allowed price on that side; `highest` or `lowest` where that side has none. */
  atOrAbove: (price: number) => number;
  atOrBelow: (price: number) => number;
  /** Prices move in whole steps (endings, a list, or few rungs), so a robust ladder may not slide. */
  stepped: boolean;
  /** The most distinct prices; Infinity without the rule. */
  maxRungs: number;
  /** The highest allowed price that one rise from `price` may reach; `highest` without the rule. */
  stepFrom: (price: number) => number;
  /** The largest single rise as a share of the price before it; Infinity without the rule. */
  maxStep: number;
}
