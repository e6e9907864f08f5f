import { describe, expect, it } from 'vitest';
import {
  breakEven,
  nextPriceChange,
  projectFrom,
  revenueUnder,
  rungsOn,
  simulate,
  solve,
  Till,
} from '../internal.ts';
import { expectClose, problemsOf } from '../testing/helpers.ts';

const MARKET = { stock: 20, days: 10, arrivalsPerDay: 5.4, curve: { exponential: { mean: 100 } } };
const steps = (...rows) => ({
  kind: 'CALENDAR' as const,
  calendar: rows.map(([fromDay, price, ifSoldBelow]) => ({ fromDay, price, ifSoldBelow })),
});
const IF_SLOW = steps([0, '100'], [5, '70', 0.5], [8, '50', 0.8]);
const solution = solve({ market: MARKET, policy: IF_SLOW });

describe('a step that applies only to a slow seller', () => {
  function tillAfter(units) {
    const till = new Till(solution.policy);
    for (let sold = 0; sold < units; sold++) till.sell(1, 0);
    return till;
  }

  it('is taken under its share, and skipped from its share on', () => {
    const prices = (units) => [4.9, 5, 8].map((day) => tillAfter(units).priceOn(day) / 100);
    expect([9, 10, 16, 20].map(prices)).toEqual([
      [100, 70, 50],
      [100, 100, 50],
      [100, 100, 100],
      [100, 100, 100],
    ]);
  });

  it('is decided once: later sales do not undo it, and a later return does not bring it on', () => {
    const [slow, quick] = [tillAfter(9), tillAfter(10)];
    for (let sold = 0; sold < 8; sold++) slow.sell(6, 0);
    quick.takeBack(6, 0);
    expect([slow.priceOn(7), slow.priceOn(9), quick.priceOn(7)]).toEqual([7000, 7000, 10_000]);
  });

  it('shows in the rungs and in the next change', () => {
    expect(rungsOn(solution.policy, 9)).toEqual([
      { fromStock: 20, toStock: 5, price: 5000 },
      { fromStock: 4, toStock: 1, price: 10_000 },
    ]);
    const next = (stock) => nextPriceChange(solution.policy, { stock, day: 2, lastPrice: 10_000 });
    expect([11, 10, 4].map(next)).toEqual([{ day: 5, price: 7000 }, { day: 8, price: 5000 }, null]);
  });

  it('earns what summing over every number of sales gives', () => {
    const poisson = (mean) => {
      const chances = [Math.exp(-mean)];
      for (let n = 1; n < 80; n++) chances.push((chances[n - 1] * mean) / n);
      return chances;
    };
    const periods = [
      { days: 5, price: 100, below: Infinity },
      { days: 3, price: 70, below: 10 },
      { days: 2, price: 50, below: 16 },
    ];
    const value = (period, sold, posted) => {
      if (period === periods.length) return 0;
      const { days, below } = periods[period];
      const price = sold < below ? periods[period].price : posted;
      return poisson(5.4 * days * Math.exp(-price / 100)).reduce((sum, chance, wanted) => {
        const units = Math.min(wanted, 20 - sold);
        return chance < 1e-9 ? sum : sum + chance * (units * price + value(period + 1, sold + units, price));
      }, 0);
    };
    const exact = value(0, 0, 100);
    expectClose(solution.projection.expectedRevenue, exact, 0.002);
    expectClose(revenueUnder(solution, {}), exact, 0.002);
    const played = simulate(solution, { runs: 4000, seed: 1 });
    expect(Math.abs(played.meanRevenue - exact)).toBeLessThan(4 * played.standardError);
  });

  it('is a markdown, also where only skipping a step makes it one', () => {
    expect(solution.feasibility.findings[0].message).toMatch(/which comes if more than \d+ units remain/);
    const { findings } = solve({
      market: MARKET,
      policy: steps([0, '100'], [3, '60', 0.2], [6, '80']),
    }).feasibility;
    expect(findings.map(({ day, gain }) => [day, gain]).sort()).toEqual([
      [3, 40],
      [6, 20],
    ]);
  });

  it.each([10_000, 7000])('goes on in mid-season from the posted price of %d', (price) => {
    const start = { day: 6, stock: price === 7000 ? 3 : 12, price };
    expect(solve({ market: MARKET, policy: IF_SLOW }, { start }).policy.openingPrice).toBe(price);
    expect(projectFrom(solution, start).path[0].price.mean).toBe(price / 100);
  });

  it('is awaited less than one that is sure to come, and earns more under doubt', () => {
    const market = { ...MARKET, uncertainty: { traffic: 0.6 } };
    const input = { runs: 400, seed: 1, customers: { strategicShare: 0.5 } };
    const [ifSlow, always] = [IF_SLOW, steps([0, '100'], [5, '70'], [8, '50'])].map((policy) =>
      solve({ market, policy }),
    );
    const [some, all] = [simulate(ifSlow, input), simulate(always, input)];
    expect(some.meanWaiters).toBeGreaterThan(0);
    expect(some.meanWaiters).toBeLessThan(all.meanWaiters);
    expect(some.beliefs.settled).toBe(true);
    expect(breakEven(ifSlow, always, input).leadsWithoutWaiting).toBe(true);
  });

  it.each([
    [steps([0, '100'], [5, '70', 50]), {}, 'policy.calendar.1.ifSoldBelow'],
    [steps([0, '100'], [5, '70', 0]), {}, 'policy.calendar.1.ifSoldBelow'],
    [steps([0, '100', 0.5]), {}, 'policy.calendar.0.ifSoldBelow'],
    [steps([0, '100'], [3, '110', 0.5], [6, '120']), { maxStepPercent: 10 }, 'policy.calendar.2.price'],
  ])('is refused by name where it makes no sense: %#', (policy, rules, field) => {
    expect(problemsOf(() => solve({ market: MARKET, policy, rules }))[0].path.join('.')).toBe(field);
  });
});
