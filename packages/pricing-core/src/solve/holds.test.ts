import { expect, it } from 'vitest';
import { afterStockChange, createCurve, openShelf, postingPolicy, shelfPrice, solve } from '../index.ts';
import { Random } from '../numerics/random.ts';
import { holdLimitsOf, priceWithHolds } from '../schedules/holds.ts';
import { priceAtLevel } from '../schedules/posted-price.ts';

const UNITS_PLAYED = 20_000;

/** Mean revenue when `lift` sets the price after every shopper. Each season's shoppers are the same for any `lift`. */
function revenueWith(solution, lift) {
  const policy = postingPolicy(solution);
  const { stock, days, arrivalsPerDay, monitoringCost, uncertainty } = solution.market;
  const curve = createCurve(solution.market.curve);
  const seasons = Math.ceil(UNITS_PLAYED / stock);
  let takings = 0;
  for (let season = 0; season < seasons; season++) {
    const random = new Random(1, 0, season);
    const factor = (doubt = 0) => Math.exp(doubt * random.normal() - doubt ** 2 / 2);
    const [traffic, value] = [factor(uncertainty?.traffic), factor(uncertainty?.willingnessToPay)];
    const buying = (price: number) => curve.share(price / 100 / value);
    const interested = buying(policy.openingPrice * (monitoringCost ? 0.7 : 1));
    const rate = arrivalsPerDay * traffic * interested;
    let shelf = openShelf(policy);
    for (let day = 0; shelf.stock > 0 && day < days; day -= Math.log(1 - random.next()) / rate) {
      shelf = afterStockChange(policy, shelf, { day, stock: shelf.stock, taken: false });
      shelf = { ...shelf, lastPrice: lift(policy, shelf) };
      const price = shelfPrice(policy, shelf, day);
      if (day === 0 || random.next() * interested >= buying(price)) continue;
      takings += price;
      shelf = afterStockChange(policy, shelf, { day, stock: shelf.stock - 1, taken: true });
      if (shelf.stock > 0) shelf = { ...shelf, lastPrice: lift(policy, shelf) };
    }
  }
  return takings / seasons;
}

const lossWith = (solution, lift) =>
  1 - revenueWith(solution, lift) / revenueWith(solution, (_, shelf) => shelf.lastPrice);

const plan = (stock: number, market = {}, rest = {}) =>
  solve({
    market: { stock, days: 60, arrivalsPerDay: stock / 5, curve: { exponential: { mean: 40 } }, ...market },
    ...rest,
  });

// Rungs only rise as stock falls, so no pattern of holds, large or many, does more than holding everything always.
it.each([
  ['13 units', () => plan(13)],
  ['100 units', () => plan(100)],
  ['1,000 units', () => plan(1000)],
  ['a steep curve', () => plan(50, { curve: { logit: { midpoint: 100, spread: 3 } } })],
  ['a slide', () => plan(20, { monitoringCost: 1 })],
  ['four prices that end in 9', () => plan(50, {}, { rules: { priceEndings: ['9.00'], maxRungs: 4 } })],
  ['doubt about traffic', () => plan(50, { uncertainty: { traffic: 0.5, willingnessToPay: 0 } })],
  ['doubt about everything', () => plan(200, { uncertainty: { traffic: 1, willingnessToPay: 0.3 } })],
  ["the paper's ladder", () => plan(50, {}, { policy: { kind: 'GUARANTEED' } })],
])('loses under 2% when every unit is in a cart between sales, and none is paid for: %s', (_, solved) => {
  const solution = solved();
  const limits = holdLimitsOf(solution);
  const loss = lossWith(solution, (policy, shelf) => priceWithHolds(policy, shelf, shelf.stock, limits));
  expect(loss).toBeLessThan(0.02);
});

it('would lose a large part of the season if every held unit counted', () => {
  const halfHeld = (policy, shelf) =>
    priceAtLevel(policy, shelf, Math.ceil(shelf.stock / 2), shelf.lastPriceDay);
  expect(lossWith(plan(100), halfHeld)).toBeGreaterThan(0.1);
});
