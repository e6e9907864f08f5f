/** The chance of each number of sales, by textbook uniformization: a check that shares no code with the engine. */
export function chancesOfSales(rates: number[]) {
  const fastest = Math.max(...rates, 1e-9);
  let state = [1, ...rates.map(() => 0)];
  const chances = state.map(() => 0);
  let logWeight = -fastest;
  for (let step = 1; step < fastest + 10 * Math.sqrt(fastest) + 25; step++) {
    const weight = Math.exp(logWeight);
    state.forEach((chance, sold) => (chances[sold] += weight * chance));
    state = state.map(
      (chance, sold) =>
        chance * (1 - (rates[sold] ?? 0) / fastest) +
        (sold > 0 ? (state[sold - 1] * rates[sold - 1]) / fastest : 0),
    );
    logWeight += Math.log(fastest / step);
  }
  return chances;
}

/** Expected revenue of a price for each unit, in selling order. */
export function revenueOf(prices: number[], demandAt: (price: number) => number, salvage = 0) {
  let revenue = salvage * prices.length;
  return chancesOfSales(prices.map(demandAt)).reduce((sum, chance, sold) => {
    if (sold > 0) revenue += prices[sold - 1] - salvage;
    return sum + chance * revenue;
  }, 0);
}
