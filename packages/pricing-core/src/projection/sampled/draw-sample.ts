import { normalTailInverse } from '../../numerics/normal.ts';
import type { RealProblem } from '../../problem/problem.ts';
import type { Policy } from '../../schedules/policy.ts';
import { factorSpace, gridPoints, meanOver } from '../factor-points.ts';
import { controlWeights } from './control-weights.ts';
import { SeasonPlayer } from './season-player.ts';
import { spansOf } from './spans.ts';

/** How each season stands on one day of the path. */
export interface Snapshot {
  stock: number[];
  price: number[];
  /** Net of the refunds made so far. */
  takings: number[];
}

export interface Sample {
  /** For each season. Revenue is net of all refunds, and includes what leftovers fetch. */
  revenues: number[];
  units: number[];
  endStock: number[];
  weights: Float64Array;
  /** What to add to the weighted means of revenue and units, where sales are too rare to be counted. */
  correction: { revenue: number; units: number };
  /** Of the first seasons only, which have weights of their own. */
  followed: { path: Snapshot[]; ranOutOn: number[][]; left: number[][]; weights: Float64Array };
  batched: boolean;
}

/** Seasons are doubled until they have taken this many steps, which puts the mean within about 0.2% at any stock. */
const WORK = { full: 2e5, rough: 3e4, forEnough: 8e5 };
/** Powers of two, at which the factors are evenly spread. Only large styles of many sizes stop short of enough. */
const SEASONS = { fewest: 128, enough: 512, followed: 1024, most: 32_768 };
/** Opening a season costs about as much as this many of its steps. */
const WORK_TO_OPEN = 5;
/** With fewer sales in the whole sample, a regression on luck is no better than luck. */
const RARE_SALES = 500;

/** Halton's sequence, shifted off 0: any first part of it is evenly spread, also jointly with another base. */
function evenDraw(index: number, base: number): number {
  let draw = 1 / (base + 1);
  for (let place = 1 / base; index > 0; index = Math.floor(index / base), place /= base) {
    draw += (index % base) * place;
  }
  return draw - Math.floor(draw);
}

/** Plays a policy through seasons drawn from a fixed seed, with their factors spread evenly. */
export function drawSample(problem: RealProblem, policy: Policy): Sample {
  const { real, salvage } = problem;
  const space = factorSpace(problem, policy.openingPrice);
  const grid = gridPoints(space);
  const meanValues = meanOver(grid, ({ willingnessToPay }) => willingnessToPay);
  const meanSpend = meanOver(grid, ({ traffic, willingnessToPay }) => traffic * willingnessToPay);
  const player = new SeasonPlayer(problem, policy);
  const { rack, tag } = player;
  const [pathSpans, plainSpans] = [spansOf(problem, policy, true), spansOf(problem, policy, false)];
  const path = pathSpans
    .filter(({ reported }) => reported)
    .map((): Snapshot => ({ stock: [], price: [], takings: [] }));
  const [ranOutOn, left] = [real.sizes.map((): number[] => []), real.sizes.map((): number[] => [])];
  const [revenues, units, endStock, luck, marginLuck, valuedLuck, keepingLuck]: number[][] = [
    [],
    [],
    [],
    [],
    [],
    [],
    [],
  ];
  const factorControls: number[][] = [[], [], [], []];

  function open(season: number): number {
    const main = space.dimensions > 0 ? normalTailInverse(evenDraw(season, 2)) : 0;
    const other = space.dimensions > 1 ? normalTailInverse(evenDraw(season, 3)) : 0;
    const factors = space.at(main, other);
    player.open(factors, evenDraw(season, space.dimensions > 0 ? 5 : 2));
    factorControls[0].push(main);
    factorControls[1].push(other);
    factorControls[2].push(factors.willingnessToPay - meanValues);
    factorControls[3].push(factors.traffic * factors.willingnessToPay - meanSpend);
    return factors.willingnessToPay;
  }

  function playFollowed(): void {
    let point = 0;
    for (const span of pathSpans) {
      player.play(span);
      if (!span.reported) continue;
      const { stock, price, takings } = path[point++];
      stock.push(rack.onHand);
      price.push(rack.onHand === 0 ? tag.price : tag.priceOn(span.toDay));
      takings.push(player.keptTakings + player.owed);
    }
    real.sizes.forEach((_, size) => {
      ranOutOn[size].push(rack.ranOutOn[size]);
      left[size].push(rack.left[size] + rack.away[size]);
    });
  }

  const budgetAt = (seasons: number): number =>
    real.rough ? WORK.rough : seasons < SEASONS.enough ? WORK.forEnough : WORK.full;
  let count = SEASONS.fewest;
  for (let season = 0; season < count; season++) {
    const values = open(season);
    if (season < SEASONS.followed) playFollowed();
    else for (const span of plainSpans) player.play(span);
    revenues.push(player.keptTakings + salvage * (problem.stock + real.comingBack - player.keptUnits));
    units.push(player.keptUnits);
    endStock.push(rack.onHand);
    luck.push(player.luck);
    marginLuck.push(player.marginLuck);
    valuedLuck.push(player.luck * values);
    keepingLuck.push(player.keepingLuck);
    const spent = player.work + WORK_TO_OPEN * count;
    if (season + 1 === count && count < SEASONS.most && spent < budgetAt(count)) count *= 2;
  }

  const rare = player.allSales < RARE_SALES;
  const controls = rare ? factorControls : [...factorControls, luck, marginLuck, valuedLuck, keepingLuck];
  const weights = controlWeights(count, controls);
  // Taking the luck out of each sale leaves the sales that were to be expected.
  const unlucky = (values: number[]): number =>
    rare ? (real.returns.share - 1) * values.reduce((sum, value, i) => sum + weights[i] * value, 0) : 0;
  return {
    revenues,
    units,
    endStock,
    weights,
    correction: { revenue: unlucky(marginLuck), units: unlucky(luck) },
    followed: { path, ranOutOn, left, weights: controlWeights(left[0].length, controls) },
    batched: player.batched,
  };
}
