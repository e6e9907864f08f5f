import { createClock, createCurve, postedPrice, type Solution } from '../index.ts';
import { Random } from '../numerics/random.ts';
import { normalTailInverse } from '../numerics/normal.ts';

/**
 * Plays a solution's posted prices shopper by shopper, with continuous factors. It shares no code with the
 * projection, and each unit that comes back is refunded at its own price. Money is in major units of 100 minor.
 */
export function playReal({ market, policy, start }: Solution, seasons: number, seed = 1) {
  const curve = createCurve(market.curve);
  const clock = createClock(market);
  const sizes = market.sizes ?? [{ stock: policy.stock, share: 1 }];
  const allShares = sizes.reduce((sum, { share }) => sum + share, 0);
  const lognormal = (deviation: number, uniform: number) => {
    const variance = Math.log1p(deviation ** 2);
    return Math.exp(Math.sqrt(variance) * normalTailInverse(uniform) - variance / 2);
  };
  const revenues: number[] = [];
  const ranOut = sizes.map(() => 0);
  let [units, falls] = [0, 0];

  for (let season = 0; season < seasons; season++) {
    const random = new Random(seed, 7, season);
    const traffic = lognormal(market.uncertainty?.traffic ?? 0, (season + random.next()) / seasons);
    const values = lognormal(market.uncertainty?.willingnessToPay ?? 0, ((season + 0.5) * Math.SQRT2) % 1);
    const left = sizes.map(({ stock }, i) => start?.sizes?.[i] ?? stock);
    const gone = left.map((stock) => stock === 0);
    const away: { day: number; size: number }[] = [];
    const state = {
      stock: policy.stock,
      day: policy.startDay,
      lastPrice: policy.openingPrice,
      lastPriceDay: policy.startDay,
      lastSaleDay: null as number | null,
    };
    let [revenue, kept, seen] = [0, 0, 0];
    const move = (day: number, size: number, change: number) => {
      Object.assign(state, { lastPrice: postedPrice(policy, { ...state, day }), day, lastPriceDay: day });
      left[size] += change;
      gone[size] ||= left[size] === 0;
      state.stock += change;
      if (change < 0) state.lastSaleDay = day;
      state.lastPrice = postedPrice(policy, state);
    };

    for (
      let at = clock.arrivalsBy(policy.startDay);
      (at -= Math.log(random.next()) / traffic) < clock.total;
    ) {
      const day = clock.dayAt(at);
      while (away.length > 0 && away[0].day < day) move(away[0].day, away.shift()!.size, 1);
      let size = 0;
      for (let rest = allShares * random.next() - sizes[0].share; rest > 0; rest -= sizes[size].share) size++;
      if (left[size] === 0) continue;
      state.day = day;
      const price = postedPrice(policy, state) / 100;
      if (price < seen) falls++;
      seen = price;
      if (random.next() >= curve.share(price / values)) continue;
      move(day, size, -1);
      if (market.returns && random.next() < market.returns.share) {
        away.push({ day: day - market.returns.days * Math.log(random.next()), size });
        away.sort((a, b) => a.day - b.day);
      } else [revenue, kept] = [revenue + price, kept + 1];
    }
    revenues.push(revenue + market.salvageValue * (policy.stock - kept));
    units += kept / seasons;
    gone.forEach((out, size) => (ranOut[size] += Number(out) / seasons));
  }
  revenues.sort((a, b) => a - b);
  const mean = revenues.reduce((sum, revenue) => sum + revenue, 0) / seasons;
  const deviation = Math.sqrt(revenues.reduce((sum, revenue) => sum + (revenue - mean) ** 2, 0) / seasons);
  return {
    mean,
    deviation,
    units,
    falls,
    ranOut,
    quantile: (p: number) => revenues[Math.floor(p * seasons)],
  };
}
