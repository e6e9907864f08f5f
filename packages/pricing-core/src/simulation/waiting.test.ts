import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { PolicyInput } from '../input/types.ts';
import { Random } from '../numerics/random.ts';
import { solve } from '../solve/solve.ts';
import { parseSimulationInput } from './input.ts';
import { simulate } from './simulate.ts';
import {
  AMPLE,
  calendar,
  expectWithinFourErrors,
  FALLING_LADDER,
  MARKDOWN,
  SCARCE,
} from './testing/markets.ts';
import { createTraits } from './traits.ts';

const MYOPIC: PolicyInput = { kind: 'MYOPIC_OPTIMAL' };

const everyone = (customers: object = {}, runs = 400) => ({
  runs,
  seed: 1,
  customers: { strategicShare: 1, ...customers },
});

describe('an announced markdown', () => {
  const solution = solve({ market: AMPLE, policy: MARKDOWN });

  // Exact revenues from an independent SciPy implementation.
  it.each([
    [0, 0, 0, 18038.18082],
    [1, 0, 0, 16830.55496],
    [1, 0, 2, 16663.29682],
    [0.4, 0.01, 0.5, 17423.81731],
  ])(
    'earns the reference with share %d, decay %d and cost %d',
    (strategicShare, valueDecay, monitoringCost, revenue) => {
      const customers = { strategicShare, valueDecay, monitoringCost };
      expectWithinFourErrors(simulate(solution, { runs: 3000, seed: 11, customers }), revenue);
    },
  );

  it('is awaited by all who come before it, when waiting is free and stock is ample', () => {
    const { waitedShare, beliefs } = simulate(solution, everyone());
    expect(waitedShare).toBeCloseTo(2 / 3, 2);
    expect(beliefs).toMatchObject({ remainingGain: 0, settled: true });
  });

  it('is not awaited when stock will be gone by then', () => {
    expect(
      simulate(solve({ market: { ...AMPLE, stock: 10 }, policy: MARKDOWN }), everyone()).meanWaiters,
    ).toBe(0);
  });

  it('is skipped for a deeper one that follows', () => {
    const twice = solve({
      market: AMPLE,
      policy: calendar([0, '85.00'], [10, '70.00'], [20, '60.00'], [25, '90.00']),
    });
    const { meanRevenue, meanUnits } = simulate(twice, everyone());
    const [atSixty, atNinety] = [250 / (1 + Math.exp(-40 / 15)), 50 / (1 + Math.exp(-10 / 15))];
    expect(meanRevenue / meanUnits).toBeCloseTo((60 * atSixty + 90 * atNinety) / (atSixty + atNinety), 0);
  });

  it('reaches the equilibrium of rationing that a large market has in closed form', () => {
    // All 4,000 shoppers come before the price falls from 60 to 20. At an even chance of a unit then, those who value
    // it above 100 buy early. That is an equilibrium if the stock covers them and half of the others above 20.
    const above = (value: number) => 4000 * Math.exp(-value / 50);
    const [early, late] = [above(100), (above(20) - above(100)) / 2];
    const market = {
      ...SCARCE,
      stock: Math.round(early + late),
      arrivalsPerDay: 400,
      arrivalPattern: [1, 0],
      curve: { exponential: { mean: 50 } },
    };
    const result = simulate(solve({ market, policy: calendar([0, '60.00'], [6, '20.00']) }), everyone());
    expect(result.beliefs).toMatchObject({ settled: true });
    expect(Math.abs(result.meanRevenue / (60 * early + 20 * late) - 1)).toBeLessThan(0.01);
  });
});

describe('under a robust policy', () => {
  const POLICIES: PolicyInput[] = [
    { kind: 'RECOMMENDED' },
    { kind: 'GUARANTEED' },
    { kind: 'FIXED' },
    { kind: 'STOCK_LADDER' },
    { kind: 'PACED_LADDER' },
    { kind: 'DISCOUNTED', drift: 0.5 },
    calendar([0, '150'], [5, '220']),
  ];

  it('nobody chooses to wait, even where a slide is rounded to whole yen', async () => {
    const cases = fc.record({
      stock: fc.integer({ min: 1, max: 30 }),
      arrivalsPerDay: fc.integer({ min: 1, max: 30 }),
      monitoringCost: fc.constantFrom(0.5, 2.3, 9),
      arrivalPattern: fc.constantFrom(null, [4, 1, 0, 2]),
      currency: fc.constantFrom('USD', 'JPY'),
      policy: fc.constantFrom(...POLICIES),
    });
    await fc.assert(
      fc.property(cases, ({ currency, policy, ...fields }) => {
        const solution = solve({ currency, market: { ...SCARCE, ...fields }, policy });
        expect(solution.feasibility.robust).toBe(true);
        const result = simulate(solution, everyone({ monitoringCost: fields.monitoringCost }, 200));
        expect(result).toEqual(simulate(solution, { runs: 200, seed: 1 }));
      }),
      { seed: 5, numRuns: 25 },
    );
  });

  it.each([FALLING_LADDER, MYOPIC])(
    'nobody waits under $kind at just the cost that it requires',
    (policy) => {
      const solution = solve({ market: SCARCE, policy });
      const monitoringCost = solution.feasibility.requiredMonitoringCost!;
      expect(monitoringCost).toBeGreaterThan(0);
      expect(simulate(solution, everyone({ monitoringCost }, 2000)).meanWaiters).toBe(0);
    },
  );

  it('shoppers who watch for less than the plan assumes do wait, and the result says why', () => {
    const solution = solve({ market: { ...SCARCE, monitoringCost: 10 }, policy: { kind: 'PACED_LADDER' } });
    const varied = { monitoringCost: 12, monitoringCostSpread: 3 };
    const result = simulate(solution, everyone({ ...varied, strategicShare: 0.3 }, 100));
    expect(result.waitedShare).toBeGreaterThan(0);
    expect(result.warnings).toEqual([expect.stringContaining('at least 10 USD a day')]);
    expect(simulate(solution, everyone({ ...varied, minMonitoringCost: 10 })).meanWaiters).toBe(0);
  });
});

describe('under a policy that falls', () => {
  it.each([FALLING_LADDER, MYOPIC])(
    'shoppers wait for $kind, whatever cost its verdict requires',
    (policy) => {
      const solution = solve({ market: SCARCE, policy });
      const feasibility = { ...solution.feasibility, requiredMonitoringCost: 0 };
      const result = simulate({ ...solution, feasibility }, everyone());
      expect(result.waitedShare).toBeGreaterThan(0.1);
      expect(result.beliefs).toMatchObject({ settled: true });
    },
  );

  it('shoppers also wait in a market so large that beliefs rest on a few seasons', () => {
    const solution = solve({ market: { ...SCARCE, stock: 1000, arrivalsPerDay: 1000 }, policy: MYOPIC });
    expect(
      simulate(solution, everyone({ strategicShare: 0.2, monitoringCost: 2 }, 5)).waitedShare,
    ).toBeGreaterThan(0.005);
  });

  it('fewer wait as waiting gets dearer', () => {
    const solution = solve({ market: { ...SCARCE, stock: 5, arrivalsPerDay: 5 }, policy: MYOPIC });
    const waited = (customers: object) => simulate(solution, everyone(customers, 100)).waitedShare;
    const cheap = waited({ monitoringCost: 4 });
    expect(waited({ monitoringCost: 25 })).toBeLessThan(cheap / 2);
    expect(waited({ monitoringCost: 4, valueDecay: 0.1 })).toBeLessThan(cheap / 2);
  });
});

describe('shoppers who differ', () => {
  it('have the stated mean, spread and floor', () => {
    const given = {
      monitoringCost: 3,
      minMonitoringCost: 1,
      monitoringCostSpread: 0.5,
      monitoringCostCorrelation: 0.6,
    };
    const draw = createTraits({ currency: 'JPY', ...parseSimulationInput(everyone(given)) });
    const random = new Random(1, 0, 0);
    const shopper = { day: 0, price: 0, value: 0, valueDecay: 0, monitoringCost: 0 };
    const costs = Array.from(
      { length: 40_000 },
      () => (draw(shopper, random.next(), random), shopper.monitoringCost),
    );
    const mean = costs.reduce((sum, cost) => sum + cost) / costs.length;
    expect(mean).toBeCloseTo(3, 1);
    expect(Math.sqrt(costs.reduce((sum, cost) => sum + (cost - mean) ** 2, 0) / costs.length)).toBeCloseTo(
      1,
      1,
    );
    expect(Math.min(...costs)).toBeGreaterThan(1);
  });

  it.each([
    ['monitoringCost', 2],
    ['valueDecay', 0.02],
  ])('make a markdown earn more when the keenest have the highest %s', (trait, mean) => {
    const solution = solve({ market: AMPLE, policy: MARKDOWN });
    const revenue = (correlation: number) =>
      simulate(
        solution,
        everyone({ [trait]: mean, [`${trait}Spread`]: 1.5, [`${trait}Correlation`]: correlation }),
      ).meanRevenue;
    expect(revenue(0.9)).toBeGreaterThan(1.02 * revenue(-0.9));
  });
});
