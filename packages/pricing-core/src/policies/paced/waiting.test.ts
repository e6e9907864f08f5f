import { describe, expect, it } from 'vitest';
import { nextPriceChange, postedPrice, simulate, solve, stepUpLines } from '../../index.ts';
import { expectClose, MARKET } from '../../testing/helpers.ts';

const myopic = (more = {}, rules = {}) =>
  solve({ market: { ...MARKET, ...more }, policy: { kind: 'MYOPIC_OPTIMAL' }, rules });
const REQUIRED = (100 * MARKET.arrivalsPerDay) / Math.E;

describe('MYOPIC_OPTIMAL', () => {
  it.each([1, 20, 5000])('needs mean × rate / e for exponential values, with %i units', (stock) => {
    expectClose(myopic({ stock }).feasibility.requiredMonitoringCost, REQUIRED, 1e-4);
  });

  it('needs half the best revenue rate for uniform values', () => {
    const { feasibility } = myopic({ curve: { uniform: { min: 0, max: 200 } } });
    expectClose(feasibility.requiredMonitoringCost, (50 * MARKET.arrivalsPerDay) / 2, 5e-3);
  });

  it('goes by the traffic of the last busy slice', () => {
    const { feasibility } = myopic({ arrivalPattern: [1, 3, 0] });
    expectClose(feasibility.requiredMonitoringCost, (REQUIRED * 9) / 4, 1e-4);
    expect(Math.max(...feasibility.findings.map(({ toDay }) => toDay))).toBeCloseTo(20 / 3);
  });

  it('is robust just above that cost, and fails just under it for the last unit in the last moments', () => {
    expect(myopic({ monitoringCost: REQUIRED * 1.001 }).feasibility.robust).toBe(true);
    const { findings } = myopic({ monitoringCost: REQUIRED * 0.999 }).feasibility;
    expect(findings).toMatchObject([{ code: 'SLIDE', stock: 1, day: 10, fromDay: expect.closeTo(10, 1) }]);
  });

  it('states gains that the posted prices bear out', () => {
    const { policy, feasibility } = myopic({ monitoringCost: 15 });
    expect(feasibility.findings.length).toBeGreaterThan(1);
    for (const { stock, fromDay, toDay, gain } of feasibility.findings) {
      const fall = postedPrice(policy, { stock, day: fromDay }) - postedPrice(policy, { stock, day: toDay });
      expect(gain).toBeCloseTo(fall / 100, 1);
      expect(gain).toBeGreaterThan(15 * (toDay - fromDay));
    }
  });

  it('has no cost that is enough once it falls by whole steps', () => {
    const { feasibility } = myopic({ monitoringCost: 1e6 }, { priceEndings: ['9.00'] });
    expect(feasibility).toMatchObject({ robust: false, requiredMonitoringCost: null });
    expect(feasibility.findings[0].code).toBe('MARKDOWN');
  });
});

describe('a sliding PACED_LADDER', () => {
  const solution = solve({ market: { ...MARKET, monitoringCost: 2.3 }, policy: { kind: 'PACED_LADDER' } });

  it.each([2.3, 0.07])('needs exactly the cost of %d that it was solved for', (monitoringCost) => {
    const { feasibility } = solve({
      market: { ...MARKET, monitoringCost },
      policy: { kind: 'PACED_LADDER' },
    });
    expect(feasibility).toMatchObject({ robust: true, requiredMonitoringCost: monitoringCost, findings: [] });
  });

  it('gives shoppers with that cost no reason to wait', () => {
    const customers = { strategicShare: 1, monitoringCost: 2.3 };
    expect(simulate(solution, { runs: 200, seed: 1, customers }).waitedShare).toBe(0);
  });

  it('changes next by one minor unit', () => {
    const state = { stock: 20, day: 3 };
    const change = nextPriceChange(solution.policy, state);
    expect(change.price).toBe(postedPrice(solution.policy, state) - 1);
    expect(change.day - 3).toBeLessThanOrEqual(1.001 / 230);
  });
});

it.each(['PACED_LADDER', 'MYOPIC_OPTIMAL'])('draws step-up lines where %s steps up', (kind) => {
  const solution = solve({ market: MARKET, policy: { kind } });
  const rung = (stock, day) => postedPrice({ ...solution.policy, maxFallPerDay: null }, { stock, day });
  const lines = stepUpLines(solution, 4);
  expect(lines).toHaveLength(4);
  for (const { price, points } of lines) {
    for (const { day, stock } of points) {
      expect(stock === 0 || rung(stock, day) >= price).toBe(true);
      expect(stock === MARKET.stock || rung(stock + 1, day) < price).toBe(true);
    }
  }
});
