import { type Atoms, expectation } from '../numerics/poisson.ts';
import { BAND_HIGH, BAND_LOW, type Band, type QuantileTable } from './types.ts';

/** Enough for every likely count of 10,000 units; it keeps a stored table under 60 kB. */
const MAX_TABLE_ROWS = 1500;

/** Sorts values that come in any order, with their masses. */
export function sortedAtoms(values: number[], masses: number[]): Atoms {
  if (values.every((value, i) => i === 0 || value >= values[i - 1])) return { values, masses };
  const order = values.map((_, i) => i).sort((a, b) => values[a] - values[b]);
  return { values: order.map((i) => values[i]), masses: order.map((i) => masses[i]) };
}

export function mapAtoms({ values, masses }: Atoms, f: (value: number) => number): Atoms {
  return sortedAtoms(values.map(f), masses);
}

export function standardDeviation(atoms: Atoms): number {
  const mean = expectation(atoms);
  return Math.sqrt(expectation(atoms, (value) => (value - mean) ** 2));
}

export function bandOf(atoms: Atoms): Band {
  const at = (probability: number): number => {
    let below = 0;
    return atoms.values.at(atoms.masses.findIndex((mass) => (below += mass) >= probability)) ?? 0;
  };
  return { mean: expectation(atoms), low: at(BAND_LOW), high: at(BAND_HIGH) };
}

export function certainBand(value: number): Band {
  return { mean: value, low: value, high: value };
}

/** Lists every atom if they fit. Otherwise it keeps rows evenly spaced in arcsin √p, so closer in the tails. */
export function quantileTable({ values, masses }: Atoms): QuantileTable {
  const spacing = values.length > MAX_TABLE_ROWS ? Math.PI / 2 / MAX_TABLE_ROWS : 0;
  const table: QuantileTable = { probabilities: [], revenues: [], continuous: false };
  let below = 0;
  let lastAngle = -Infinity;
  let heldBack = -1;
  const add = (i: number, probability: number): void => {
    table.probabilities.push(probability);
    table.revenues.push(values[i]);
  };
  values.forEach((value, i) => {
    const before = below;
    below = Math.min(1, below + masses[i]);
    if (below === before && heldBack < 0) return;
    const angle = Math.asin(Math.sqrt(below));
    if (i + 1 < values.length && (values[i + 1] === value || angle - lastAngle < spacing)) {
      heldBack = i;
      return;
    }
    // A heavy atom must not swallow the light ones skipped before it.
    const heavy = angle - Math.asin(Math.sqrt(before)) > spacing;
    if (heavy && heldBack >= 0 && values[heldBack] < value) add(heldBack, before);
    add(i, below);
    lastAngle = angle;
    heldBack = -1;
  });
  table.probabilities[table.probabilities.length - 1] = 1;
  return table;
}
