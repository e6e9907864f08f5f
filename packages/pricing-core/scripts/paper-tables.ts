import { solve } from '../src/index.ts';
import { auctionRevenue } from '../src/simulation/auction.ts';

// The figures of Chen and Farias, "Robust Dynamic Pricing with Strategic Customers" (2015), for stock 1 to 10.

/** The best discount rate, its revenue, and that revenue's share of the upper bound. */
const TABLE_ONE = [
  [0.12, 1.49, 0.79],
  [0.15, 2.36, 0.84],
  [0.18, 2.91, 0.89],
  [0.22, 3.26, 0.93],
  [0.28, 3.47, 0.96],
  [0.34, 3.58, 0.98],
  [0.4, 3.64, 0.99],
  [0.59, 3.66, 1.0],
  [0.77, 3.68, 1.0],
  [0.77, 3.68, 1.0],
];

/** The auction's revenue over the ladder's, for each of SHOPPERS. */
const TABLE_TWO = [
  [1.15, 0.9, 0.22, 0.63, 0.49, 0.17, 0.09, 0.09, 0.06],
  [1.05, 0.77, 0.15, 0.52, 0.38, 0.11, 0.06, 0.06, 0.04],
  [0.99, 0.69, 0.12, 0.45, 0.32, 0.09, 0.05, 0.05, 0.03],
  [0.94, 0.64, 0.11, 0.42, 0.29, 0.08, 0.05, 0.04, 0.03],
  [0.9, 0.6, 0.1, 0.39, 0.28, 0.08, 0.04, 0.04, 0.03],
  [0.88, 0.58, 0.1, 0.38, 0.26, 0.07, 0.04, 0.04, 0.03],
  [0.87, 0.57, 0.1, 0.37, 0.26, 0.07, 0.04, 0.04, 0.03],
  [0.86, 0.57, 0.1, 0.37, 0.26, 0.07, 0.04, 0.04, 0.03],
  [0.86, 0.57, 0.1, 0.37, 0.26, 0.07, 0.04, 0.04, 0.03],
  [0.86, 0.57, 0.1, 0.37, 0.26, 0.07, 0.04, 0.04, 0.03],
];

const RATES = [0.01, 0.1, 1];
export const SHOPPERS = RATES.flatMap((valueDecay) =>
  RATES.map((monitoringCost) => ({ valueDecay, monitoringCost })),
);
const SEASON = { days: 10, arrivalsPerDay: 1 };

export interface Cell {
  computed: number;
  published: number;
}

export function tableOne(): { stock: number; discountRate: Cell; revenue: Cell; shareOfBound: Cell }[] {
  return TABLE_ONE.map(([discountRate, revenue, shareOfBound], i) => {
    const market = { ...SEASON, stock: i + 1, curve: { exponential: { mean: 1 } } };
    const { policy, projection } = solve({ market, policy: { kind: 'DISCOUNTED' } }, { unrounded: true });
    return {
      stock: market.stock,
      discountRate: { computed: policy.discountRate ?? NaN, published: discountRate },
      revenue: { computed: projection.expectedRevenue, published: revenue },
      shareOfBound: { computed: projection.shareOfBound ?? NaN, published: shareOfBound },
    };
  });
}

/** `takings` is the same ratio with the auction credited with what its winners would pay. */
export function tableTwo(): { stock: number; cells: (Cell & { takings: number })[] }[] {
  return tableOne().map(({ stock, revenue }, row) => ({
    stock,
    cells: SHOPPERS.map((shoppers, column) => {
      const { virtualSurplus, takings } = auctionRevenue({ ...SEASON, ...shoppers, stock });
      return {
        computed: virtualSurplus / revenue.computed,
        published: TABLE_TWO[row][column],
        takings: takings / revenue.computed,
      };
    }),
  }));
}
