/** Remembers a function of whole numbers, one value in each slot. A Map would be slower than the functions it saves. */
export class Memo {
  private readonly keys: Float64Array;
  private readonly values: Float64Array;
  private compute: (key: number) => number;

  /** `slots` is a power of two. */
  constructor(slots: number, compute: (key: number) => number) {
    this.keys = new Float64Array(slots).fill(NaN);
    this.values = new Float64Array(slots);
    this.compute = compute;
  }

  get(key: number): number {
    const slot = key & (this.keys.length - 1);
    if (this.keys[slot] !== key) {
      this.keys[slot] = key;
      this.values[slot] = this.compute(key);
    }
    return this.values[slot];
  }

  reset(compute: (key: number) => number): void {
    this.keys.fill(NaN);
    this.compute = compute;
  }
}
