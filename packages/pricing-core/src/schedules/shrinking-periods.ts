/** 1 would give equal periods. 2 would give equal steps in the luck that is left, which goes by the root of the arrivals. */
const SHRINKING = 1.7;

/** The arrivals left at the start of each of `count` periods. They shorten towards the end, where each sale tells more. */
export function shrinkingPeriods(arrivals: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => arrivals * (1 - i / count) ** SHRINKING);
}
