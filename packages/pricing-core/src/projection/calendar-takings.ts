import { type Atoms, cappedPoisson } from '../numerics/poisson.ts';
import { firstIndex } from '../numerics/search.ts';
import { sortedAtoms } from './distribution.ts';

/** Listing the outcomes is given up after this many steps for each season that would be drawn instead. */
const STEPS_A_SEASON = 4;

/** A stretch of days at one price, and the units it would sell with no limit on stock. */
export interface PricedPeriod {
  price: number;
  demand: number;
}

/** Lists every way in which sales can fall across the periods. Null if that takes more than `maxWork` steps. */
function enumerate(periods: PricedPeriod[], stock: number, salvage: number, maxWork: number): Atoms | null {
  let takingsBySold = new Map([[0, new Map([[0, 1]])]]);
  let work = 0;
  for (const { price, demand } of periods) {
    const { values, masses } = cappedPoisson(demand, stock);
    for (const takings of takingsBySold.values()) work += takings.size * values.length;
    if (work > maxWork) return null;
    const next = new Map<number, Map<number, number>>();
    for (const [sold, takings] of takingsBySold) {
      values.forEach((wanted, i) => {
        const units = Math.min(wanted, stock - sold);
        const target = next.get(sold + units) ?? new Map<number, number>();
        next.set(sold + units, target);
        for (const [taken, mass] of takings) {
          const total = taken + units * price;
          if (mass * masses[i] > 1e-14) target.set(total, (target.get(total) ?? 0) + mass * masses[i]);
        }
      });
    }
    takingsBySold = next;
  }
  const rows = [...takingsBySold];
  return sortedAtoms(
    rows.flatMap(([sold, takings]) => [...takings.keys()].map((taken) => taken + salvage * (stock - sold))),
    rows.flatMap(([, takings]) => [...takings.values()]),
  );
}

function nextPrime(after: number): number {
  for (let candidate = after + 1; ; candidate++) {
    let divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor++;
    if (divisor * divisor > candidate) return candidate;
  }
}

/** Evenly spread seasons: multiples of the square roots of primes fill a cube far better than random draws. */
function lattice(periods: PricedPeriod[], stock: number, salvage: number, size: number): Atoms {
  const left = new Float64Array(size).fill(stock);
  const takings = new Float64Array(size);
  let prime = 1;
  for (const { price, demand } of periods) {
    const stride = Math.sqrt((prime = nextPrime(prime)));
    const { values, masses } = cappedPoisson(demand, stock);
    let below = 0;
    const cumulative = masses.map((mass) => (below += mass));
    for (let season = 0; season < size; season++) {
      const position = (season + 0.5) * stride;
      const draw = position - Math.floor(position);
      const units = Math.min(
        left[season],
        values[firstIndex(values.length - 1, (i) => cumulative[i] >= draw)],
      );
      left[season] -= units;
      takings[season] += units * price;
    }
  }
  const revenues = takings.map((taken, season) => taken + salvage * left[season]).sort();
  return { values: Array.from(revenues), masses: new Array<number>(size).fill(1 / size) };
}

/** The distribution of a calendar's revenue: exact where its outcomes are few, else from `size` even seasons. */
export function calendarRevenues(
  periods: PricedPeriod[],
  stock: number,
  salvage: number,
  size: number,
): Atoms {
  return enumerate(periods, stock, salvage, STEPS_A_SEASON * size) ?? lattice(periods, stock, salvage, size);
}
