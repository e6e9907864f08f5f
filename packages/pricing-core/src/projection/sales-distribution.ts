import { createContour } from '../numerics/laplace.ts';
import type { Atoms } from '../numerics/poisson.ts';
import { clamp, firstIndex } from '../numerics/search.ts';
import { appendRun, appendSale, emptyRun, transformRun } from './run-transform.ts';

/** Consecutive sales at one rate: the sales that the whole period would bring with no limit on stock. */
interface Run {
  rate: number;
  units: number;
}

/** Chances closer than this to 0 or 1 are below the inversion's precision. */
const NOISE = 2e-10;
const NO_SALES = 1e-30;
/** A sum of exponential waits lies within this many deviations, plus this many of its longest wait, but for a chance of 1e-11. */
const REACH = { deviations: 7, longestWaits: 25 };
/** Grouped counts share an atom no wider than this part of the sales' standard deviation, or of the sales. */
const ATOM_WIDTH = { ofDeviation: 1 / 24, ofSales: 1 / 500 };
/** Terms of the inversion. The time of sale k is spread over at least 1/√k of its mean, which sets the highest frequency. */
const TERMS = { perRoot: 2.6, least: 16 };

/** Splits the ladder into the sales that are all but certain and those that may happen, and drops those out of reach. */
function splitByChance(runs: Run[], grouped: boolean): { certain: Run[]; possible: Run[]; reach: number } {
  const certain: Run[] = [];
  const possible: Run[] = [];
  let [sold, mean, variance, longest] = [0, 0, 0, 0];
  for (const { rate, units } of runs) {
    if (rate < NO_SALES) break;
    const wait = 1 / rate;
    longest = Math.max(longest, wait);
    const mayMiss = (count: number): boolean =>
      mean +
        count * wait +
        REACH.deviations * Math.sqrt(variance + count * wait * wait) +
        REACH.longestWaits * longest >
      1;
    for (let left = units; left > 0;) {
      if (mean - REACH.deviations * Math.sqrt(variance) > 1) return { certain, possible, reach: sold };
      const sure = possible.length > 0 ? 0 : firstIndex(left, (index) => mayMiss(index + 1));
      const stride = grouped
        ? Math.floor(Math.min(ATOM_WIDTH.ofDeviation * Math.sqrt(variance) * rate, ATOM_WIDTH.ofSales * sold))
        : 1;
      const count = sure || clamp(stride, 1, left);
      (sure ? certain : possible).push({ rate, units: count });
      left -= count;
      sold += count;
      mean += count * wait;
      variance += count * wait * wait;
    }
  }
  return { certain, possible, reach: sold };
}

/**
 * The distribution of the units sold in a period. At least k are sold when the sum of k exponential waits fits
 * into it, and that sum's Laplace transform is a running product. Inverting it costs the same however far apart
 * the rates are, where uniformization would take a step for every arrival.
 *
 * With `grouped`, neighbouring counts share one atom at their middle, and `maxWork` bounds the cost.
 */
export function salesDistribution(runs: Run[], grouped: boolean, maxWork = Infinity): Atoms {
  const { certain, possible, reach } = splitByChance(runs, grouped);
  let sold = certain.reduce((sum, { units }) => sum + units, 0);
  if (possible.length === 0) return { values: [sold], masses: [1] };

  const terms = Math.min(
    TERMS.perRoot * Math.sqrt(reach) + TERMS.least,
    maxWork / (certain.length + possible.length),
  );
  const { weightRe: re, weightIm: im, size } = createContour(Math.ceil(terms));
  const transform = emptyRun(size);
  let previous: Run | undefined;
  function advance(run: Run): number {
    if (run.units === 1) return appendSale(re, im, run.rate);
    if (run.rate !== previous?.rate || run.units !== previous.units)
      transformRun(transform, run.rate, run.units);
    previous = run;
    return appendRun(re, im, transform);
  }
  certain.forEach(advance);

  const atoms: Atoms = { values: [], masses: [] };
  let atLeast = 1;
  let negligible = 0;
  for (const run of possible) {
    const next = clamp(advance(run), 0, atLeast);
    negligible ||= NOISE * next;
    if (next < 1 - NOISE) {
      const kept = next > negligible ? next : 0;
      atoms.values.push(sold + (run.units - 1) / 2);
      atoms.masses.push(atLeast - kept);
      if (kept === 0) return atoms;
      atLeast = kept;
    }
    sold += run.units;
  }
  atoms.values.push(sold);
  atoms.masses.push(atLeast);
  return atoms;
}
