import { describe, expect, it } from 'vitest';
import { tableOne, tableTwo } from '../../scripts/paper-tables.ts';
import { auctionRevenue } from './auction.ts';

// Stock, value decay, monitoring cost, virtual surplus and takings, from an independent SciPy implementation.
const REFERENCE = [
  [1, 0.01, 0.01, 1.702474482, 1.746802384],
  [1, 0.1, 0.1, 0.732394094, 0.8715653843],
  [1, 1, 0.01, 0.1402509141, 0.2021912449],
  [5, 0.01, 0.01, 3.118114741, 3.263400244],
  [5, 0.1, 0.1, 0.9529513305, 1.202479734],
  [5, 1, 0.01, 0.1475267147, 0.217221185],
  [10, 0.01, 0.01, 3.163016191, 3.317814242],
  [10, 0.1, 0.1, 0.9532144193, 1.203165777],
  [10, 1, 0.01, 0.1475267279, 0.217221246],
];

describe('the auction at the end of the season', () => {
  it.each(REFERENCE)(
    'matches the reference at stock %d, decay %d and cost %d',
    (stock, valueDecay, monitoringCost, virtualSurplus, takings) => {
      const revenue = auctionRevenue({ stock, days: 10, arrivalsPerDay: 1, valueDecay, monitoringCost });
      expect(Math.abs(revenue.virtualSurplus / virtualSurplus - 1)).toBeLessThan(1e-6);
      expect(Math.abs(revenue.takings / takings - 1)).toBeLessThan(1e-6);
    },
  );
});

describe("the paper's tables", () => {
  it('has every revenue and share of Table 1 within 0.01', () => {
    const cells = tableOne().flatMap(({ revenue, shareOfBound }) => [revenue, shareOfBound]);
    expect(cells).toHaveLength(20);
    for (const { computed, published } of cells) expect(Math.abs(computed - published)).toBeLessThan(0.01);
  });

  it('has every cell of Table 2 within 0.01, and takings above each', () => {
    const cells = tableTwo().flatMap((row) => row.cells);
    expect(cells).toHaveLength(90);
    for (const { computed, published, takings } of cells) {
      expect(Math.abs(computed - published)).toBeLessThan(0.01);
      expect(takings).toBeGreaterThan(computed);
    }
  });
});
