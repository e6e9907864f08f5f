import { createClock, createCurve, type MarketInput, postedPrice, type Solution } from '../../../index.ts';

/** Shares no code with the solver: every price, every stock level, and steps so short that one sale at most falls in each. */
export function bestByBruteForce(
  market: MarketInput,
  prices: number[],
  { mayFall = false, maxStep = Infinity, floor = 0, steps = 4000 } = {},
): number {
  const { share } = createCurve(market.curve);
  const salvage = market.salvageValue ?? 0;
  const chances = prices.map((price) => (share(price) * market.arrivalsPerDay * market.days) / steps);
  const reach = prices.map((price) => prices.findLastIndex((next) => next <= price * (1 + maxStep) + 1e-9));
  const values = Array.from({ length: market.stock + 1 }, (_, stock) => prices.map(() => salvage * stock));
  for (let step = 0; step < steps; step++) {
    for (let stock = market.stock; stock > 0; stock--) {
      const [here, below] = [values[stock], values[stock - 1]];
      for (let level = 0; level < prices.length; level++) {
        // The price rises at sales only, as a ladder's does.
        let afterSale = below[level];
        for (let next = level + 1; next <= reach[level]; next++) afterSale = Math.max(afterSale, below[next]);
        here[level] += chances[level] * (prices[level] + afterSale - here[level]);
        if (mayFall && level > 0) here[level] = Math.max(here[level], here[level - 1]);
      }
    }
  }
  return Math.max(...values[market.stock].filter((_, level) => prices[level] >= floor));
}

export function subsetsOf(prices: number[], size: number): number[][] {
  if (size === 0) return [[]];
  return prices.flatMap((price, i) =>
    subsetsOf(prices.slice(i + 1), size - 1).map((rest) => [price, ...rest]),
  );
}

/** Follows every (stock, posted price) through short steps, asking postedPrice each time. For a currency without decimals. */
export function projectByBruteForce({ market, policy }: Solution, steps = 2000) {
  const { share } = createCurve(market.curve);
  const clock = createClock(market);
  const dayAt = (step: number) => policy.startDay + ((policy.days - policy.startDay) * step) / steps;
  type Moments = [chance: number, revenue: number, square: number];
  const noStates = () => Array.from({ length: policy.stock + 1 }, () => new Map<number, Moments>());
  let states = noStates();
  states[policy.stock].set(policy.openingPrice, [1, 0, 0]);
  const earn = ([chance, revenue, square]: Moments, amount: number): Moments => [
    chance,
    revenue + amount * chance,
    square + 2 * amount * revenue + amount * amount * chance,
  ];

  for (let step = 0; step < steps; step++) {
    const day = dayAt(step + 0.5);
    const next = noStates();
    const sell = (
      stock: number,
      lastPrice: number,
      lastPriceDay: number,
      moments: Moments,
      arrivals: number,
    ) => {
      const price = stock === 0 ? 0 : postedPrice(policy, { stock, day, lastPrice, lastPriceDay });
      const sale = stock === 0 || moments[0] * arrivals < 1e-10 ? 0 : -Math.expm1(-arrivals * share(price));
      const before = next[stock].get(price) ?? [0, 0, 0];
      next[stock].set(price, before.map((value, i) => value + (1 - sale) * moments[i]) as Moments);
      const sold = earn(moments, price).map((value) => sale * value) as Moments;
      if (sale > 0) sell(stock - 1, price, day, sold, arrivals / 2);
    };
    const arrivals = clock.arrivalsBy(dayAt(step + 1)) - clock.arrivalsBy(dayAt(step));
    states.forEach((byPrice, stock) =>
      byPrice.forEach((moments, price) => sell(stock, price, dayAt(step - 0.5), moments, arrivals)),
    );
    states = next;
  }

  const ends = states.flatMap((byPrice, stock) =>
    [...byPrice.values()].map((moments) => ({ stock, moments: earn(moments, market.salvageValue * stock) })),
  );
  const total = (term: (end: (typeof ends)[number]) => number) =>
    ends.reduce((sum, end) => sum + term(end), 0);
  const expectedRevenue = total(({ moments }) => moments[1]);
  return {
    expectedRevenue,
    revenueStdDev: Math.sqrt(total(({ moments }) => moments[2]) - expectedRevenue ** 2),
    expectedUnits: total(({ stock, moments }) => (policy.stock - stock) * moments[0]),
    sellOutProbability: total(({ stock, moments }) => (stock === 0 ? moments[0] : 0)),
  };
}
