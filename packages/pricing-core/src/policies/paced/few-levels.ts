import type { Problem } from '../../problem/problem.ts';
import { induce } from './induction.ts';
import { finestGap, priceAway } from './levels.ts';
import type { SteadyPath } from './steady-path.ts';
import { seasonPeriods } from './periods.ts';

/** The search values hundreds of sets, so it values them coarsely. */
const SEARCH_PERIODS = 24;
const SEARCH_NODES = 1000;
/** Up to here a new level is tried all along the range. Further levels add under 0.05%, and just fill gaps. */
const SEARCHED_LEVELS = 5;
const PLACES_TRIED = 16;
const MOST_ROUNDS = 6;
/** The need for a level fades by a factor of e over this many candidates from the opening, as ever fewer seasons get there. */
const FADING_PLACES = 6;

interface Trial {
  levels: number[];
  value: number;
}

const ascending = (prices: number[]): number[] => [...new Set(prices)].sort((a, b) => a - b);

/** Adds the candidates that lie furthest along the list from any level, favouring those near the opening. */
function fillGaps(levels: number[], candidates: number[], count: number, mayFall: boolean): number[] {
  const all = ascending([...levels, ...candidates.filter((price) => mayFall || price > levels[0])]);
  const chosen = levels.map((price) => all.indexOf(price));
  const centre = chosen[mayFall ? chosen.length >> 1 : 0];
  while (chosen.length < Math.min(count, all.length)) {
    const need = all.map(
      (_, i) =>
        Math.min(...chosen.map((other) => Math.abs(i - other))) *
        Math.exp(-Math.abs(i - centre) / FADING_PLACES),
    );
    chosen.push(need.indexOf(Math.max(...need)));
  }
  return ascending(chosen.map((i) => all[i]));
}

/** Values sets of levels coarsely, and each set once. */
export function levelTrials(
  problem: Problem,
  steady: SteadyPath,
  slide: number,
): (prices: number[]) => Trial {
  const periods = seasonPeriods(problem, steady, SEARCH_PERIODS);
  const tried = new Map<string, Trial>();
  return (prices) => {
    const levels = ascending(prices);
    const trial = tried.get(levels.join()) ?? {
      levels,
      value: induce(problem, { levels, periods, slide, maxNodes: SEARCH_NODES }).value,
    };
    tried.set(levels.join(), trial);
    return trial;
  };
}

/** At most `maxRungs` levels: grown one at a time from the best single price, and moved while that pays. */
export function fewLevels(
  problem: Problem,
  steady: SteadyPath,
  { candidates, fixedPrice, slide }: { candidates: number[]; fixedPrice: number; slide: number },
): number[] {
  const { maxRungs } = problem.prices;
  const attempt = levelTrials(problem, steady, slide);
  const better = (a: Trial, b: Trial): Trial => (b.value > a.value * (1 + 1e-9) ? b : a);

  /** Moves each level, and all together, since the largest step may tie them. */
  function polish(trial: Trial, gap: number): Trial {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const before = trial;
      for (const move of [gap, -gap]) {
        const moved = (price: number): number => priceAway(problem, price, move);
        trial = better(trial, attempt(trial.levels.map(moved)));
        for (let i = 0; i < trial.levels.length; i++) {
          trial = better(trial, attempt(trial.levels.with(i, moved(trial.levels[i]))));
        }
      }
      if (trial === before) break;
    }
    return trial;
  }

  const gap = finestGap(steady);
  let best = attempt([fixedPrice]);
  if (maxRungs === 1) return best.levels;
  for (let count = 2; count <= Math.min(maxRungs, SEARCHED_LEVELS); count++) {
    const { levels } = best;
    const additions = [
      ...candidates.filter((_, i) => (i + count) % Math.ceil(candidates.length / PLACES_TRIED) === 0),
      steady.first,
      steady.last,
    ];
    additions.push(problem.prices.stepFrom(levels[levels.length - 1]));
    best = additions.map((price) => attempt([...levels, price])).reduce(better, best);
    if (count === 2) best = better(best, attempt([steady.first, steady.last]));
    best = polish(best, gap);
  }
  if (maxRungs > SEARCHED_LEVELS) {
    best = better(best, attempt(fillGaps(best.levels, candidates, maxRungs, slide > 0)));
    if (maxRungs > 2 * SEARCHED_LEVELS) return best.levels;
  }
  return polish(polish(best, gap), gap / 3).levels;
}
