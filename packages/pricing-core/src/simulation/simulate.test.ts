import { describe, expect, it } from 'vitest';
import { POLICY_KINDS, type PolicyInput } from '../input/types.ts';
import { Random } from '../numerics/random.ts';
import { revenueQuantile } from '../projection/quantiles.ts';
import { solve } from '../solve/solve.ts';
import { InputError } from '../validation/errors.ts';
import { simulatedQuantile } from './result.ts';
import { planSimulation, simulate, simulateBlock, simulationWork, summariseSimulation } from './simulate.ts';
import {
  AMPLE,
  calendar,
  expectWithinFourErrors,
  FALLING_LADDER,
  MARKDOWN,
  SCARCE,
} from './testing/markets.ts';

const GIVEN: Record<string, PolicyInput> = {
  CUSTOM_LADDER: FALLING_LADDER,
  CALENDAR: calendar([0, '260.00'], [6.5, '170.00']),
  DISCOUNTED: { kind: 'DISCOUNTED', drift: 2 },
};

describe('shoppers who do not wait', () => {
  it.each(POLICY_KINDS)('earn what %s projects, with uneven traffic and salvage', (kind) => {
    const market = { ...SCARCE, arrivalPattern: [3, 0, 1, 2], salvageValue: 30, monitoringCost: 2 };
    const solution = solve({ market, policy: GIVEN[kind] ?? { kind } });
    const result = simulate(solution, { runs: 6000, seed: 1 });
    const { projection } = solution;
    expectWithinFourErrors(result, projection.expectedRevenue);
    expect(result.revenueStdDev / projection.revenueStdDev).toBeCloseTo(1, 1);
    expect(result.meanUnits / projection.expectedUnits).toBeCloseTo(1, 2);
    expect(result.sellOutShare).toBeCloseTo(projection.sellOutProbability, 1);
    expect(result).toMatchObject({ waitedShare: 0, beliefs: null, warnings: [] });
  });

  it.each(['RECOMMENDED', 'GUARANTEED', 'CALENDAR'] as const)(
    'earn what %s projects from mid-season, in yen',
    (kind) => {
      const policy = kind === 'CALENDAR' ? calendar([0, '260'], [6.5, '170']) : { kind };
      const input = { currency: 'JPY', market: { ...SCARCE, monitoringCost: 5 }, policy };
      const solution = solve(input, { start: { day: 4, stock: 15, price: 260 } });
      expectWithinFourErrors(
        simulate(solution, { runs: 6000, seed: 2 }),
        solution.projection.expectedRevenue,
      );
    },
  );

  it('give the projected percentiles', () => {
    const solution = solve({ market: AMPLE, policy: MARKDOWN });
    const result = simulate(solution, { runs: 4000, seed: 3 });
    for (const probability of [0.1, 0.5, 0.9]) {
      expect(simulatedQuantile(result, probability) / revenueQuantile(solution, probability)).toBeCloseTo(
        1,
        2,
      );
    }
    expect(() => simulatedQuantile(result, 1.5)).toThrow(/probability/);
  });

  it('are drawn only if they would pay the lowest price', () => {
    const solution = solve({ market: { ...SCARCE, arrivalsPerDay: 1e9 }, policy: { kind: 'FIXED' } });
    const result = simulate(solution, { runs: 1000, seed: 4 });
    expect(result.customers).toBeLessThanOrEqual(20_000);
    expectWithinFourErrors(result, solution.projection.expectedRevenue);
  });
});

describe('a seed', () => {
  const solution = solve({ market: { ...AMPLE, stock: 150 }, policy: MARKDOWN });
  const input = {
    runs: 600,
    seed: -7,
    customers: { strategicShare: 0.5, monitoringCost: 1, monitoringCostSpread: 1 },
  };

  it('gives the same result however the runs are split, sent and ordered', () => {
    const plan = { ...planSimulation(solution, input), runsPerBlock: 250, blocks: 3 };
    const blocks = [2, 1, 0].map((block) => simulateBlock(structuredClone(plan), block)).reverse();
    expect(summariseSimulation(plan, blocks)).toEqual(simulate(solution, input));
  });

  it('gives another result than its neighbour', () => {
    const mean = (seed: number) => simulate(solution, { runs: 100, seed }).meanRevenue;
    expect(mean(1)).not.toBe(mean(2));
  });

  it('starts neighbouring runs evenly and independently', () => {
    const firsts = Array.from({ length: 40_000 }, (_, run) => new Random(0, 0, run).next());
    const cells = new Array(100).fill(0);
    for (let i = 0; i < firsts.length; i += 2)
      cells[10 * Math.floor(10 * firsts[i]) + Math.floor(10 * firsts[i + 1])]++;
    const chiSquare = cells.reduce((sum, count) => sum + (count - 200) ** 2 / 200, 0);
    expect(chiSquare).toBeGreaterThan(60);
    expect(chiSquare).toBeLessThan(150);
  });
});

describe('edges', () => {
  const customers = { strategicShare: 1 };
  const numbersIn = (value: unknown): number[] =>
    typeof value === 'number'
      ? [value]
      : typeof value === 'object' && value
        ? Object.values(value).flatMap(numbersIn)
        : [];

  it.each([
    ['no stock', solve({ market: { ...SCARCE, stock: 0 } })],
    ['a season that is over', solve({ market: SCARCE }, { start: { day: 11, stock: 5, price: 100 } })],
    [
      'a price that nobody pays',
      solve({ market: { ...SCARCE, curve: { uniform: { min: 0, max: 50 } } }, policy: GIVEN.CALENDAR }),
    ],
  ])('earns nothing, and holds no NaN, with %s', (_name, solution) => {
    const result = simulate(solution, { runs: 10, seed: 1, customers });
    expect(result).toMatchObject({ meanRevenue: 0, standardError: 0, waitedShare: 0 });
    expect(numbersIn(result).every(Number.isFinite)).toBe(true);
  });

  it('copes with values that overflow', () => {
    const market = {
      ...SCARCE,
      stock: 500,
      curve: { constantElasticity: { elasticity: 0.001, minPrice: 10 } },
    };
    const result = simulate(solve({ market, policy: GIVEN.CALENDAR }), { runs: 10, seed: 1, customers });
    expect(numbersIn(result).every(Number.isFinite)).toBe(true);
  });

  it('does not claim that one run is exact', () => {
    const solution = solve({ market: SCARCE });
    const result = simulate(solution, { runs: 1, seed: 1 });
    expect(result.standardError).toBe(solution.projection.revenueStdDev);
    expect(result.warnings).toHaveLength(1);
  });
});

describe('refusals', () => {
  const solution = solve({ market: AMPLE, policy: MARKDOWN });
  const problemOf = (run: () => unknown) => {
    try {
      run();
    } catch (error) {
      if (error instanceof InputError) return error.problems[0];
    }
    throw new Error('Nothing was refused.');
  };

  it.each([
    [{ runs: 0 }, 'runs', 'INVALID'],
    [{ runs: 2.5 }, 'runs', 'INVALID'],
    [{ runs: 2e9 }, 'runs', 'TOO_LARGE'],
    [{ seed: NaN }, 'seed', 'INVALID'],
    [{ customers: { strategicShare: 1.1 } }, 'customers.strategicShare', 'INVALID'],
    [{ customers: { valueDecay: -1 } }, 'customers.valueDecay', 'INVALID'],
    [{ customers: { monitoringCost: Infinity } }, 'customers.monitoringCost', 'INVALID'],
    [{ customers: { minMonitoringCost: 1 } }, 'customers.minMonitoringCost', 'INVALID'],
    [{ customers: { valueDecayCorrelation: -2 } }, 'customers.valueDecayCorrelation', 'INVALID'],
  ])('name the field in %j', (fields, field, code) => {
    const problem = problemOf(() => simulate(solution, { runs: 10, seed: 1, ...fields }));
    expect(problem).toMatchObject({ code, path: field.split('.'), message: expect.stringContaining(field) });
  });

  it('state a number of runs that fits', () => {
    const options = { maxWork: 1e6 };
    const { code, message } = problemOf(() => simulate(solution, { runs: 1e6, seed: 1 }, options));
    const runs = Number(/at most ([\d,]+)/.exec(message)![1].replaceAll(',', ''));
    expect(code).toBe('TOO_LARGE');
    expect(simulationWork(solution, { runs, seed: 1 }, options)).toBeGreaterThan(0.99e6);
  });

  it('stop a crowd that would not fit in memory', () => {
    const crowded = solve({ market: { ...AMPLE, arrivalsPerDay: 1e9 }, policy: MARKDOWN });
    const problem = problemOf(() =>
      simulate(crowded, { runs: 1, seed: 1, customers: { strategicShare: 1 } }),
    );
    expect(problem).toMatchObject({ code: 'TOO_LARGE', message: expect.stringContaining('5,000,000') });
  });
});
