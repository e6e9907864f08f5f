import { createCurve, type MarketInput } from '../index.ts';

/**
 * The best that a price which never falls can earn when the seller sees every size's stock and every unit that will
 * come back. No table can do better. It steps through every state, in steps so short that one event falls in each.
 */
export function bestWithFullSight(market: MarketInput, prices: number[], steps = 1500): number {
  const sizes = market.sizes ?? [{ stock: market.stock, share: 1 }];
  const { share: back, days: wait } = market.returns ?? { share: 0, days: 1 };
  const curve = createCurve(market.curve);
  const days = market.days / steps;

  // A state lists each size's units on hand, and then each size's units on their way back.
  const states = [[...sizes.map(({ stock }) => stock), ...sizes.map(() => 0)]];
  const indices = new Map([[states[0].join(), 0]]);
  const indexOf = (state: number[], ...changes: [place: number, by: number][]) => {
    const next = changes.reduce((changed, [place, by]) => changed.with(place, changed[place] + by), state);
    if (!indices.has(next.join())) indices.set(next.join(), states.push(next) - 1);
    return indices.get(next.join())!;
  };
  const moves: { share: number; kept: number; lent: number; away: number; returned: number }[][] = [];
  for (const state of states) {
    moves.push(
      sizes.map(({ share }, size) => {
        const [left, away, place] = [state[size], state[size + sizes.length], size + sizes.length];
        return {
          share: left > 0 ? share : 0,
          kept: left > 0 ? indexOf(state, [size, -1]) : 0,
          lent: left > 0 && back > 0 ? indexOf(state, [size, -1], [place, 1]) : 0,
          away,
          returned: away > 0 ? indexOf(state, [size, 1], [place, -1]) : 0,
        };
      }),
    );
  }

  const buyers = prices.map((price) => market.arrivalsPerDay * days * curve.share(price));
  let values = prices.map(() => new Float64Array(states.length));
  for (let step = 0; step < steps; step++) {
    values = values.map((later, level) =>
      later.map((value, state) => {
        let change = 0;
        for (const { share, kept, lent, away, returned } of moves[state]) {
          change +=
            buyers[level] * share * ((1 - back) * (prices[level] + later[kept]) + back * later[lent] - value);
          change += ((away * days) / wait) * (later[returned] - value);
        }
        return value + change;
      }),
    );
    for (let level = prices.length - 2; level >= 0; level--) {
      values[level] = values[level].map((value, state) => Math.max(value, values[level + 1][state]));
    }
  }
  return values[0][0];
}

/**
 * The best ladder of two units when traffic is in doubt, by trying every opening price and, for each time of the
 * first sale, every price for the second unit. That time is all that a seller can learn from, so nothing does better.
 */
export function bestForTwoUnits(market: MarketInput, prices: number[]): number {
  const deviation = Math.sqrt(Math.log1p((market.uncertainty?.traffic ?? 0) ** 2));
  const scores = Array.from({ length: 41 }, (_, i) => (i - 20) / 4);
  const densities = scores.map((score) => Math.exp(-(score ** 2) / 2) / 4 / Math.sqrt(2 * Math.PI));
  const arrivals = scores.map(
    (score) => market.days * market.arrivalsPerDay * Math.exp(deviation * (score - deviation / 2)),
  );
  const shares = prices.map(createCurve(market.curve).share);
  const moments = 300;
  const revenues = prices.map((opening, level) => {
    let revenue = 0;
    for (let moment = 0; moment < moments; moment++) {
      const unsoldBy = (part: number, all: number) => Math.exp((-all * shares[level] * part) / moments);
      const chances = arrivals.map(
        (all, i) => densities[i] * (unsoldBy(moment, all) - unsoldBy(moment + 1, all)),
      );
      const left = 1 - (moment + 0.5) / moments;
      const withSecondAt = (price: number, share: number) =>
        chances.reduce(
          (sum, chance, i) => sum + chance * (opening - price * Math.expm1(-arrivals[i] * left * share)),
          0,
        );
      revenue += Math.max(...prices.slice(level).map((price, i) => withSecondAt(price, shares[level + i])));
    }
    return revenue;
  });
  return Math.max(...revenues);
}
