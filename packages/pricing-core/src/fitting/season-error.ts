// How far a whole season's sales stray from a forecast, beyond luck. For each block of history that was predicted from
// the sales before it,
//
//     ln(sold / predicted) ~ Normal(0, σ² × drift / season's drift + luck)
//
// where luck is that of the block and of the units that the prediction rests on,
// and σ is the geometric mean of its posterior. A slow seller's blocks are mostly luck, so its σ stays near the prior's.
//
// Demand wanders, so an average goes stale. In a random walk, the variance of the gap between the means of two stretches
// is in proportion to their drift: a third of each one's days, and all the days between them.
import type { Observation } from './sample.ts';

export interface Block {
  sold: number;
  predicted: number;
  unevenness: number;
  /** The units sold in the history that it was predicted from. */
  known: number;
  drift: number;
}

/** Twelve weeks: the season that an error is quoted for, and the longest block. */
export const SEASON_DAYS = 84;
/** No history makes a season surer than this, since it cannot show what has yet to change. */
export const LEAST_SEASON_ERROR = 0.08;
/** The prior is lognormal. With this median and spread its root mean square is a quarter. */
const [USUAL_ERROR, PRIOR_SPREAD] = [0.15, 0.7];
/** For a fit that was stored without an error of its own. */
export const UNKNOWN_SEASON_ERROR = 0.25;
/** Normal scores at which the prior is summed. */
const SCORES = Array.from({ length: 29 }, (_, i) => (i - 14) / 4);
/** A miss counts as at most this many standard deviations: a line that predicts no sale at all is a curve's fault. */
const WILDEST_MISS = 4;
/** Added to both counts, so that a block without a sale has a logarithm. */
const HALF_A_SALE = 0.5;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

const daysOf = (observations: readonly Observation[]): number => sum(observations.map(({ days }) => days));

/**
 * Single periods scatter in proportion to their sales, so one week of promotion can decide a season. This is 1 / days at
 * a steady rate, and more where a few days bring most of the units.
 */
export function unevennessOf(stretches: readonly { days: number; units: number }[]): number {
  const total = sum(stretches.map(({ units }) => units));
  return total > 0 ? sum(stretches.map(({ days, units }) => (units / total) ** 2 / days)) : 0;
}

/** Cuts held-out periods into blocks of at most a season. */
export function toBlocks(
  known: readonly Observation[],
  heldOut: readonly Observation[],
  predict: (observation: Observation) => number,
): Block[] {
  const count = Math.min(Math.ceil(daysOf(heldOut) / SEASON_DAYS), heldOut.length);
  const edge = (i: number) => Math.round((i * heldOut.length) / count);
  const knownUnits = sum(known.map(({ units }) => units));
  return Array.from({ length: count }, (_, i) => {
    const block = heldOut.slice(edge(i), edge(i + 1));
    return {
      sold: sum(block.map(({ units }) => units)),
      predicted: sum(block.map(predict)),
      unevenness: unevennessOf(block.map((each) => ({ days: each.days, units: predict(each) }))),
      known: knownUnits,
      drift: (daysOf(known) + daysOf(block)) / 3 + daysOf(heldOut.slice(0, edge(i))),
    };
  });
}

/** `tries` are the same blocks as each of several curves predicted them. Together they count once. */
export function forecastErrors(
  tries: readonly Block[][],
  history: readonly Observation[],
  dispersion: number,
): { seasonError: number; scatter: number } {
  // Chance alone moves the dispersion by about √(2 / periods).
  const excess = Math.max(dispersion - 1 - Math.sqrt(2 / history.length), 0);
  const scatter = (excess * daysOf(history)) / sum(history.map(({ units }) => units));
  const seasonDrift = (daysOf(history) + SEASON_DAYS) / 3;
  const misses = tries
    .flat()
    .filter(({ predicted }) => Number.isFinite(predicted))
    .map(({ sold, predicted, unevenness, known, drift }) => ({
      share: drift / seasonDrift,
      miss: Math.log((sold + HALF_A_SALE) / (predicted + HALF_A_SALE)),
      luck: 1 / (predicted + HALF_A_SALE) + Math.log1p(scatter * unevenness) + (1 + excess) / known,
    }));
  const errorAt = (score: number) => USUAL_ERROR * Math.exp(PRIOR_SPREAD * score);
  const deviances = SCORES.map((score) => {
    const losses = misses.map(({ miss, share, luck }) => {
      const variance = share * errorAt(score) ** 2 + luck;
      return Math.min(miss ** 2 / variance, WILDEST_MISS ** 2) + Math.log(variance);
    });
    return score ** 2 + sum(losses) / Math.max(tries.length, 1);
  });
  const least = Math.min(...deviances);
  const weights = deviances.map((deviance) => Math.exp((least - deviance) / 2));
  const score = sum(weights.map((weight, i) => weight * SCORES[i])) / sum(weights);
  return { seasonError: Math.max(errorAt(score), LEAST_SEASON_ERROR), scatter };
}
