import { formatAmount } from '../money/amount.ts';
import { revenueQuantile } from '../projection/quantiles.ts';
import { BAND_HIGH, BAND_LOW } from '../projection/types.ts';
import { type Solution, solve } from '../solve/solve.ts';
import { InputError } from '../validation/errors.ts';
import { sharedOptions } from './compare.ts';
import { joinBlocks, planSimulation, playBlocks } from './simulate.ts';

/** A plan against one price held all season, in major units. */
export interface GainOverPrice {
  revenueAtPrice: number;
  unitsAtPrice: number;
  /** The plan's expected revenue less `revenueAtPrice`. */
  gain: number;
  /** Eight seasons in ten, the gain lies between these. */
  gainLow: number;
  gainHigh: number;
}

/** Enough seasons to place the 10th percentile within about two points. */
const SEASONS = { runs: 200, seed: 1 };
/** About a quarter of a second. */
const MAX_WORK = 2e6;

/** Both meet the same shoppers, so a season that is good for one is good for the other. */
function pairedRange(plan: Solution, held: Solution): [number, number] {
  const options = sharedOptions([plan, held], SEASONS, MAX_WORK);
  const [planned, atPrice] = [plan, held].map((solution) => {
    const simulation = planSimulation(solution, SEASONS, options);
    return joinBlocks(simulation, playBlocks(simulation)).revenues;
  });
  const gains = planned.map((revenue, run) => revenue - atPrice[run]).sort();
  return [gains[Math.floor(BAND_LOW * SEASONS.runs)], gains[Math.ceil(BAND_HIGH * SEASONS.runs) - 1]];
}

/** For a market too large to play. Luck is then slight, and both revenues rise and fall with demand. */
function rankedRange(plan: Solution, held: Solution): [number, number] {
  const gains = [BAND_LOW, 0.3, 0.5, 0.7, BAND_HIGH].map(
    (probability) => revenueQuantile(plan, probability) - revenueQuantile(held, probability),
  );
  return [Math.min(...gains), Math.max(...gains)];
}

function gainRange(plan: Solution, held: Solution): [number, number] {
  try {
    return pairedRange(plan, held);
  } catch (error) {
    if (error instanceof InputError && error.problems[0].code === 'TOO_LARGE') return rankedRange(plan, held);
    throw error;
  }
}

/** What a solved plan gains over holding `price`, in minor units, from the same start. */
export function gainOverPrice(plan: Solution, price: number): GainOverPrice {
  const { currency, market, start } = plan;
  const rungs = [{ fromStock: Math.max(market.stock, 1), price: formatAmount(price, currency) }];
  const held = solve(
    { currency, market, policy: { kind: 'CUSTOM_LADDER', rungs } },
    { start: start && { ...start, price: null } },
  );
  const { expectedRevenue, expectedUnits } = held.projection;
  const gain = plan.projection.expectedRevenue - expectedRevenue;
  const [low, high] = gainRange(plan, held);
  return {
    revenueAtPrice: expectedRevenue,
    unitsAtPrice: expectedUnits,
    gain,
    gainLow: Math.min(low, gain),
    gainHigh: Math.max(high, gain),
  };
}
