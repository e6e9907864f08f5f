/*
 * The share of shoppers who want each size. In a stretch with N sales, during which the sizes in stock had shares
 * summing to S, about N / S shoppers came. So
 *
 *   share = units sold / Σ N / S over the stretches in which the size was in stock,
 *
 * which is repeated until it settles. Prices and busy weeks cancel out, as all sizes meet the same ones.
 */

const ROUNDS = 50;

/** A time in which the same sizes were in stock. Sizes go by their index. */
export interface Stretch {
  readonly units: ReadonlyMap<number, number>;
  readonly soldOut: ReadonlySet<number>;
}

const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);

function normalised(weights: readonly number[]): number[] {
  const total = sum(weights);
  return weights.map((weight) => (total > 0 ? weight / total : 1 / weights.length));
}

/** The shares sum to 1. The stock counts for as much as one sale a size, so it decides only where sales are few. */
export function sizeShares(stocks: readonly number[], stretches: readonly Stretch[]): number[] {
  const byStock = normalised(stocks);
  const sold = stocks.map((_, size) => sum(stretches.map(({ units }) => units.get(size) ?? 0)));
  const totals = stretches.map(({ units, soldOut }) => ({
    sales: sum(units.values()),
    soldOut: [...soldOut],
  }));
  const imagined = stocks.length;
  let shares = normalised(sold.map((units, size) => units + imagined * (byStock[size] ?? 0)));
  for (let round = 0; round < ROUNDS; round++) {
    let shoppers = imagined;
    const missed = stocks.map(() => 0);
    for (const { sales, soldOut } of totals) {
      if (sales === 0) continue;
      const came = sales / (1 - sum(soldOut.map((size) => shares[size] ?? 0)));
      shoppers += came;
      for (const size of soldOut) missed[size] = (missed[size] ?? 0) + came;
    }
    shares = normalised(
      sold.map((units, size) => (units + imagined * (byStock[size] ?? 0)) / (shoppers - (missed[size] ?? 0))),
    );
  }
  return shares;
}
