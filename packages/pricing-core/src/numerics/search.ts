/** The first index in 0..length at which `holds` is true, given that it stays true from there on. */
export function firstIndex(length: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** The last of the ascending values that is at most `limit`, or the first. Written out, as a simulation asks millions of times. */
export function lastAtOrUnder(values: number[], limit: number): number {
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (values[middle] > limit) high = middle - 1;
    else low = middle;
  }
  return low;
}
