/** Chances under this are folded into their neighbour, which keeps the total and moves no figure by 1e-7. */
const NEGLIGIBLE = 1e-10;

/** The seasons that share one last price, by the number of units they have sold. */
export class Cohort {
  /** The price cannot be under this as the step starts; −Infinity for seasons that sit on their rung. */
  floor = -Infinity;
  /** How far apart the floors were that were merged into this one, below and above it. */
  spread: [number, number] = [0, 0];
  /** Both lists are zero outside `first`..`last`. */
  first: number;
  last = -1;
  readonly chance: Float64Array;
  /** The chance times how far those seasons' revenue is above the mean of all seasons. */
  readonly excess: Float64Array;

  constructor(size: number) {
    this.chance = new Float64Array(size);
    this.excess = new Float64Array(size);
    this.first = size;
  }

  get empty(): boolean {
    return this.first > this.last;
  }

  total(): number {
    let sum = 0;
    for (let sold = this.first; sold <= this.last; sold++) sum += this.chance[sold];
    return sum;
  }

  /** Moves the seasons with `sold` units out of `source`, to `as` units here. */
  take(source: Cohort, sold: number, as = sold): void {
    this.chance[as] += source.chance[sold];
    this.excess[as] += source.excess[sold];
    source.chance[sold] = source.excess[sold] = 0;
    this.first = Math.min(this.first, as);
    this.last = Math.max(this.last, as);
  }

  /** Joins `lower` to this cohort at their mean floor. */
  absorb(lower: Cohort): void {
    const [mine, theirs] = [this.total(), lower.total()];
    const floor = this.floor + ((lower.floor - this.floor) * theirs) / (mine + theirs);
    this.spread = [
      floor - Math.min(lower.floor - lower.spread[0], this.floor - this.spread[0]),
      Math.max(lower.floor + lower.spread[1], this.floor + this.spread[1]) - floor,
    ];
    this.floor = floor;
    for (let sold = lower.first; sold <= lower.last; sold++) this.take(lower, sold);
    lower.clear();
  }

  trim(): void {
    const { chance } = this;
    while (this.first < this.last && chance[this.first] < NEGLIGIBLE)
      this.take(this, this.first, ++this.first);
    while (this.first < this.last && chance[this.last] < NEGLIGIBLE) this.take(this, this.last, --this.last);
    if (this.first === this.last && chance[this.first] < NEGLIGIBLE) this.clear();
  }

  clear(): void {
    this.chance.fill(0, this.first, this.last + 1);
    this.excess.fill(0, this.first, this.last + 1);
    this.first = this.chance.length;
    this.last = -1;
  }
}
