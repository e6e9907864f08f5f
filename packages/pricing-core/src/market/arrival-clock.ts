import { clamp, firstIndex } from '../numerics/search.ts';
import type { MarketInput } from './types.ts';

/** Converts between days and expected arrivals. On the clock of arrivals, traffic is steady. */
export interface ArrivalClock {
  /** Expected arrivals over the whole season. */
  total: number;
  /** Expected arrivals from the season's start to `day`. */
  arrivalsBy: (day: number) => number;
  /** The inverse of `arrivalsBy`. Where traffic pauses, the day on which it resumes. */
  dayAt: (arrivals: number) => number;
  /** Arrivals a day on `day`. */
  rateOn: (day: number) => number;
  /** The stretches of steady traffic that make up the season. */
  slices: { fromDay: number; toDay: number; rate: number }[];
}

export function createClock(
  market: Pick<MarketInput, 'days' | 'arrivalsPerDay' | 'arrivalPattern'>,
): ArrivalClock {
  const { days, arrivalsPerDay } = market;
  const weights = market.arrivalPattern?.length ? market.arrivalPattern : [1];
  const count = weights.length;
  const weightSum = weights.reduce((sum, weight) => sum + weight, 0);
  const total = arrivalsPerDay * days;
  const slices = weights.map((weight, i) => ({
    fromDay: (days * i) / count,
    toDay: i + 1 === count ? days : (days * (i + 1)) / count,
    rate: arrivalsPerDay * count * (weight / weightSum),
  }));
  let weightSoFar = 0;
  const before = [0, ...weights.map((weight) => total * ((weightSoFar += weight) / weightSum))];
  const lastBusy = weights.findLastIndex((weight) => weight > 0);
  const sliceOn = (day: number): number => clamp(Math.floor((day * count) / days), 0, count - 1);

  return {
    total,
    slices,
    rateOn: (day) => slices[sliceOn(day)].rate,
    arrivalsBy: (day) => {
      if (day >= days) return total;
      const i = sliceOn(day);
      return clamp(before[i] + slices[i].rate * (day - slices[i].fromDay), before[i], before[i + 1]);
    },
    dayAt: (arrivals) => {
      if (arrivals >= total) return slices[lastBusy].toDay;
      const reached = Math.max(0, arrivals);
      const i = count === 1 ? 0 : firstIndex(lastBusy, (index) => before[index + 1] > reached);
      return Math.min(slices[i].toDay, slices[i].fromDay + (reached - before[i]) / slices[i].rate);
    },
  };
}
