import { type Problem, risingPrices } from '../../problem/problem.ts';
import type { LadderJudge } from '../../projection/ladder-profit.ts';
import type { PriceSet } from '../../rules/price-set.ts';
import { mergeRungs, type StockRungs } from '../../schedules/stock-rungs.ts';
import { climbsWithinRules } from '../shared/level-path.ts';

/** Relative sizes of a change of price, from coarse to fine. */
const STRIDES = [0.03, 0.01, 0.003, 0.001, 0.0003];

/** The effort to spend, in rungs judged. Rules leave more to find, because they make the landscape rugged. */
const EFFORT = { free: 2500, ruled: 15_000 };

/** Judging a rung takes time in proportion to √stock, so above this stock fewer are judged. */
const FULL_EFFORT_STOCK = 2500;

type Move = (rungs: StockRungs, at: number, direction: number) => StockRungs;

function priceMoves(allowed: PriceSet, stride: number): Move[] {
  const nudge = (price: number, direction: number): number =>
    direction > 0 ? allowed.atOrAbove(price * (1 + stride)) : allowed.atOrBelow(price * (1 - stride));
  const nudging =
    (moves: (index: number, at: number) => boolean): Move =>
    ({ units, prices }, at, direction) => ({
      units,
      prices: prices.map((price, i) => (moves(i, at) ? nudge(price, direction) : price)),
    });
  const split: Move = ({ units, prices }, at, direction) => {
    const part = Math.ceil(units[at] * stride);
    const pair = <Item>(kept: Item, moved: Item): Item[] => (direction > 0 ? [kept, moved] : [moved, kept]);
    return {
      units: units.toSpliced(at, 1, ...pair(units[at] - part, part)),
      prices: prices.toSpliced(at, 1, ...pair(prices[at], nudge(prices[at], direction))),
    };
  };
  return [nudging((i, at) => i === at), nudging((i, at) => i >= at), nudging((i, at) => i <= at), split];
}

/** Moves `count` units to rung `at` from a later one, or back if negative. */
function shiftEdge({ units, prices }: StockRungs, at: number, count: number): StockRungs {
  // A rung of one unit is often a stepping stone under the largest step, and must move along whole.
  const wider = units.findIndex((size, i) => i > at && size > 1);
  const from = units[at + 1] === 1 && wider > 0 ? wider : at + 1;
  const moved = Math.max(-units[at], Math.min(count, units[from]));
  return { units: units.with(at, units[at] + moved).with(from, units[from] - moved), prices };
}

/** Local search on exact revenue, over prices and the edges between rungs, one unit at its finest. */
export function polishLadder(problem: Problem, judge: LadderJudge, start: StockRungs): StockRungs {
  const allowed = risingPrices(problem);
  const ruled = allowed.stepped || allowed.maxStep < Infinity || problem.curve.corners !== undefined;
  let effort =
    (ruled ? EFFORT.ruled : EFFORT.free) / Math.max(1, Math.sqrt(problem.stock / FULL_EFFORT_STOCK));

  interface Judged {
    rungs: StockRungs;
    profit: number;
  }
  function judged({ units, prices }: StockRungs): Judged {
    let ceiling = Infinity;
    const withinSteps = prices.map((price, i) => {
      const kept = Math.min(price, ceiling);
      if (units[i] > 0) ceiling = allowed.stepFrom(kept);
      return kept;
    });
    const rungs = mergeRungs({ units, prices: withinSteps });
    effort -= rungs.units.length;
    return { rungs, profit: climbsWithinRules(problem, rungs) ? judge.profit(rungs) : -Infinity };
  }
  const beats = (a: Judged, b: Judged): boolean => a.profit > b.profit * (1 + 1e-9);

  /** Slides the edges from `from` to `to`, in strides that double while they gain and shrink when they do not. */
  function settleEdges(ladder: Judged, from: number, to: number): Judged {
    for (let at = Math.max(0, from); at <= to && ladder.profit > -Infinity; at++) {
      for (const direction of [1, -1]) {
        for (let count = 1; count >= 1 && at + 1 < ladder.rungs.units.length && effort > 0;) {
          const next = judged(shiftEdge(ladder.rungs, at, direction * count));
          count *= beats(next, ladder) ? 2 : 0.25;
          if (beats(next, ladder)) ladder = next;
        }
      }
    }
    return ladder;
  }

  let best = settleEdges(judged(start), 0, start.units.length);
  for (const stride of STRIDES) {
    for (let before = -Infinity; best.profit > before && effort > 0;) {
      before = best.profit;
      for (const move of priceMoves(allowed, stride)) {
        for (let at = 0; at < best.rungs.units.length && effort > 0; at++) {
          // Under rules, a new price often pays only once the edges beside it have moved too.
          const tried = [1, -1].map((direction) => judged(move(best.rungs, at, direction)));
          for (const next of tried.map((one) => (allowed.stepped ? settleEdges(one, at - 1, at) : one))) {
            if (beats(next, best)) best = next;
          }
        }
      }
      best = settleEdges(best, 0, best.rungs.units.length);
    }
  }
  return best.rungs;
}
