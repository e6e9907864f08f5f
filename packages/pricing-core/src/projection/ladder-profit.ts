import { type Contour, createContour } from '../numerics/laplace.ts';
import { poissonReach } from '../numerics/poisson.ts';
import { clamp } from '../numerics/search.ts';
import type { Problem } from '../problem/problem.ts';
import type { StockRungs } from '../schedules/stock-rungs.ts';
import { appendRun, emptyRun, realDot, transformRun } from './run-transform.ts';

/** How revenue responds to one rung's price: near the ladder, as arrivals × S(price) × (price − cost). */
export interface RungMargin {
  /** Expected arrivals while the rung is on offer. */
  arrivals: number;
  /** What a sale there gives up later. */
  cost: number;
}

/** Quick answers about many ladders for one problem, for a search to use. */
export interface LadderJudge {
  /** Expected revenue above what the stock would fetch as leftovers. */
  profit: (rungs: StockRungs) => number;
  margins: (rungs: StockRungs) => RungMargin[];
}

/** The change of rate by which a slope is measured. A smaller one would magnify the inversion's rounding error. */
const NUDGE = 2e-4;

/** Terms of the inversion, for each √(units sold) and besides: half of what a distribution function needs, as a mean is smoother. */
const TERMS = { perRoot: 1.3, least: 10 };

function contourFor({ stock, arrivals, curve, prices }: Problem): Contour {
  const demand = arrivals * curve.share(prices.lowest);
  return createContour(
    Math.ceil(TERMS.perRoot * Math.sqrt(Math.min(stock, demand + poissonReach(demand))) + TERMS.least),
  );
}

export function createJudge(problem: Problem): LadderJudge {
  const { curve, arrivals, salvage } = problem;
  const { size, weightRe, weightIm } = contourFor(problem);
  const run = emptyRun(size);
  const [re, im] = [new Float64Array(size), new Float64Array(size)];

  function profit({ units, prices }: StockRungs): number {
    re.set(weightRe);
    im.set(weightIm);
    let total = 0;
    for (let i = 0; i < units.length; i++) {
      transformRun(run, arrivals * curve.share(prices[i]), units[i]);
      total += (prices[i] - salvage) * realDot(re, im, run.eachRe, run.eachIm);
      appendRun(re, im, run);
    }
    return total;
  }

  /** Turns the transform of the profit after a rung into that from the rung on, in a new pair of vectors. */
  function profitFrom(after: Float64Array[], margin: number, rate: number, units: number): Float64Array[] {
    const [fromRe, fromIm] = after.map((part) => part.slice());
    appendRun(fromRe, fromIm, transformRun(run, rate, units));
    for (let j = 0; j < size; j++) {
      fromRe[j] += margin * run.eachRe[j];
      fromIm[j] += margin * run.eachIm[j];
    }
    return [fromRe, fromIm];
  }

  function margins({ units, prices }: StockRungs): RungMargin[] {
    const shares = prices.map((price) => curve.share(price));
    const slopes: Float64Array[][] = [];
    let after: Float64Array[] = [new Float64Array(size), new Float64Array(size)];
    for (let i = units.length - 1; i >= 0; i--) {
      const faster = profitFrom(after, prices[i] - salvage, arrivals * shares[i] * (1 + NUDGE), units[i]);
      after = profitFrom(after, prices[i] - salvage, arrivals * shares[i], units[i]);
      slopes[i] = faster.map((part, side) => part.map((value, j) => (value - after[side][j]) / NUDGE));
    }
    re.set(weightRe);
    im.set(weightIm);
    return units.map((count, i) => {
      transformRun(run, arrivals * shares[i], count);
      const sold = realDot(re, im, run.eachRe, run.eachIm);
      const gain = realDot(re, im, slopes[i][0], slopes[i][1]);
      appendRun(re, im, run);
      if (sold < 1e-8 * count) return { arrivals: 0, cost: prices[i] };
      return { arrivals: sold / shares[i], cost: clamp(prices[i] - gain / sold, 0, prices[i]) };
    });
  }

  return { profit, margins };
}
