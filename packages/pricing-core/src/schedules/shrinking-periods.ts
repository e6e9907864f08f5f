/** The arrivals left at the start of each of `count` periods. They shorten towards the end, where each sale tells more. */
export function shrinkingPeriods(arrivals: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => arrivals * (1 - i / count) ** 1.7);
}
