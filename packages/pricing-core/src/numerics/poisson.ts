/** A distribution over ascending values. */
export interface Atoms {
  values: number[];
  masses: number[];
}

/** A Poisson count lies this close to its mean, but for a chance under 1e-14. */
export function poissonReach(mean: number): number {
  return 8 * Math.sqrt(mean) + 16;
}

/** The distribution of min(Poisson(mean), cap): the units sold from a stock of `cap`. */
export function cappedPoisson(mean: number, cap: number): Atoms {
  const first = Math.max(0, Math.floor(mean - poissonReach(mean)));
  if (first >= cap) return { values: [cap], masses: [1] };
  if (mean === 0) return { values: [0], masses: [1] };
  const last = Math.ceil(mean + poissonReach(mean));
  const values: number[] = [];
  const masses: number[] = [];
  // Ratios of neighbours, normalised afterwards, need no factorial and cannot underflow at a large mean.
  let weight = 1;
  let total = 0;
  for (let count = first; count <= last; count++) {
    if (count <= cap) {
      values.push(count);
      masses.push(weight);
    } else masses[cap - first] += weight;
    total += weight;
    weight *= mean / (count + 1);
  }
  return { values, masses: masses.map((mass) => mass / total) };
}

export function expectation(
  { values, masses }: Atoms,
  f: (value: number) => number = (value) => value,
): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += masses[i] * f(values[i]);
  return sum;
}

/** E[min(Poisson(demand), stock)]. It builds no lists, as a bound asks hundreds of times. */
export function expectedSales(demand: number, stock: number): number {
  const reach = poissonReach(demand);
  if (demand + reach < stock) return demand;
  const first = Math.max(0, Math.floor(demand - reach));
  if (first >= stock) return stock;
  let weight = 1;
  let total = 0;
  let sold = 0;
  for (let count = first; count < demand + reach + 1; weight *= demand / ++count) {
    total += weight;
    sold += weight * Math.min(count, stock);
  }
  return sold / total;
}
