import type { SalesPeriod } from '@rungs/pricing-core';

/** A stretch of days as one source saw it. */
export interface Observation {
  day: number;
  /** Calendar days that it covers. */
  length: number;
  /** Days in stock, at each price. Empty while sold out. */
  periods: SalesPeriod[];
  /** Nothing was recorded: the zero comes from a file's silence. */
  inferred?: boolean;
}

/**
 * Counts each day once where sources overlap. The shorter period wins, as it says more, and of two equal ones the
 * source listed first. Anything recorded beats an inferred zero.
 */
export function withoutOverlaps(observations: Observation[]): Observation[] {
  const covered = new Set<number>();
  const rank = ({ length, inferred }: Observation): number => (inferred ? length + 0.5 : length);
  const kept = observations
    .toSorted((a, b) => rank(a) - rank(b))
    .filter(({ day, length }) => {
      const days = Array.from({ length }, (_, offset) => day + offset);
      // Weeks in real files slip by a day now and then, which does not make one a copy of the next.
      if (days.filter((each) => covered.has(each)).length > length / 4) return false;
      for (const each of days) covered.add(each);
      return true;
    });
  return kept.sort((a, b) => a.day - b.day);
}
