// A distribution as its quantiles at evenly spaced normal scores. One that is nearly normal is then nearly a line.
import { normalDensity, normalTailInverse } from './normal.ts';
import { clamp, firstIndex } from './search.ts';

const WIDEST_SCORE = 4.5;
const SCORE_STEP = 0.5;

export const SCORES = Array.from(
  { length: (2 * WIDEST_SCORE) / SCORE_STEP + 1 },
  (_, i) => i * SCORE_STEP - WIDEST_SCORE,
);
/** The weight of each score in a mean. */
export const SCORE_WEIGHTS = SCORES.map((score) => SCORE_STEP * normalDensity(score));

/** The entry of a table at or under `score`, and how far it is from there to the next. Past the ends it goes on in a line. */
export function placeOf(score: number): { index: number; along: number } {
  const position = (score + WIDEST_SCORE) / SCORE_STEP;
  const index = clamp(Math.floor(position), 0, SCORES.length - 2);
  return { index, along: position - index };
}

export function atScore(table: readonly number[], score: number): number {
  const { index, along } = placeOf(score);
  return table[index] + along * (table[index + 1] - table[index]);
}

const CELLS = 64;
/** Where the log density is this far under its peak, there is no mass that the widest score could reach. */
const NEGLIGIBLE = 18;
/** Each zoom narrows the range up to thirtyfold. */
const MOST_ZOOMS = 5;

/** The table of a density that is known up to a factor, between `low` and `high`. */
export function scoreTable(
  logDensity: (x: number) => number,
  low: number,
  high: number,
  zooms = MOST_ZOOMS,
): number[] {
  const width = (high - low) / CELLS;
  const logs = Array.from({ length: CELLS }, (_, cell) => logDensity(low + (cell + 0.5) * width));
  const peak = Math.max(...logs);
  const matters = (log: number): boolean => log > peak - NEGLIGIBLE;
  const first = Math.max(0, logs.findIndex(matters) - 1);
  const end = Math.min(CELLS, logs.findLastIndex(matters) + 2);
  if (zooms > 0 && end - first < (3 * CELLS) / 4) {
    return scoreTable(logDensity, low + first * width, low + end * width, zooms - 1);
  }

  const masses = logs.map((log) => Math.exp(Math.max(log - peak, -NEGLIGIBLE)));
  const total = masses.reduce((sum, mass) => sum + mass);
  let below = 0;
  const borders = masses.slice(0, -1).map((mass) => -normalTailInverse((below += mass) / total));
  return SCORES.map((score) => {
    const cell = firstIndex(borders.length - 2, (i) => borders[i + 1] > score);
    const along = (score - borders[cell]) / (borders[cell + 1] - borders[cell]);
    return clamp(low + (cell + 1 + along) * width, low, high);
  });
}
