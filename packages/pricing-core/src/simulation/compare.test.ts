import { describe, expect, it } from 'vitest';
import { solve } from '../solve/solve.ts';
import { breakEven } from './break-even.ts';
import { comparePolicies } from './compare.ts';
import { AMPLE, calendar, MARKDOWN, SCARCE } from './testing/markets.ts';

const withShare = (strategicShare: number, runs = 400) => ({ runs, seed: 1, customers: { strategicShare } });

describe('a comparison', () => {
  it('gives every policy the same shoppers', () => {
    const solutions = [MARKDOWN, calendar([0, '85.00']), calendar([0, '84.00'])].map((policy) =>
      solve({ market: AMPLE, policy }),
    );
    const { benchmark, policies } = comparePolicies(solutions, withShare(0.3));
    expect(new Set(policies.map(({ result }) => result.customers)).size).toBe(1);
    expect(benchmark).toBe(2);
    const [, dearer] = policies;
    expect(dearer.differenceError).toBeLessThan(dearer.result.standardError / 4);
    const projected = solutions[1].projection.expectedRevenue - solutions[2].projection.expectedRevenue;
    expect(Math.abs(dearer.difference - projected)).toBeLessThan(4 * dearer.differenceError);
  });

  it('calls a policy and its twin too close', () => {
    const solution = solve({ market: SCARCE });
    const { policies } = comparePolicies([solution, solution], withShare(1));
    expect(policies.map(({ standing }) => standing)).toEqual(['BENCHMARK', 'TOO_CLOSE_TO_CALL']);
  });

  it('counts the work of all its policies against the limit', () => {
    const solution = solve({ market: AMPLE, policy: MARKDOWN });
    const compare = (count: number) =>
      comparePolicies(new Array(count).fill(solution), withShare(0), { maxWork: 200_000 });
    expect(compare(1).policies).toHaveLength(1);
    expect(() => compare(2)).toThrow(/runs must be at most/);
  });
});

describe('a markdown against a robust price', () => {
  const markdown = solve({ market: AMPLE, policy: MARKDOWN });
  const dearer = solve({ market: AMPLE, policy: calendar([0, '92.00']) });

  it('earns more while few wait, and less when all do', () => {
    const standingAt = (share: number) =>
      comparePolicies([markdown, dearer], withShare(share)).policies[0].standing;
    expect([standingAt(0), standingAt(1)]).toEqual(['EARNS_MORE', 'EARNS_LESS']);
  });

  it('breaks even where the exact revenues cross', () => {
    // With ample stock, revenue runs in a straight line between the reference figures for nobody and everybody waiting.
    const exact = (18038.18082 - dearer.projection.expectedRevenue) / (18038.18082 - 16830.55496);
    const found = breakEven(markdown, dearer, withShare(0));
    expect(Math.abs(found.strategicShare! - exact)).toBeLessThan(0.03);
    expect(found).toMatchObject({
      leadsWithoutWaiting: true,
      message: expect.stringMatching(/while fewer than about \d+%/),
    });
  });

  it('never breaks even with the best price', () => {
    const found = breakEven(markdown, solve({ market: AMPLE }), withShare(0, 100));
    expect(found).toMatchObject({ strategicShare: null, leadsWithoutWaiting: false });
  });
});
