/** Counts rarer than this, against the likeliest, are left out. It shapes the ladder, never its projection. */
const NEGLIGIBLE = 1e-5;
/** Demand this far above the stock sells it out for certain. */
const SURE_DEVIATIONS = 6;

/**
 * Poisson sales on a lattice of every `stride`th stock level: the chance of selling `(first + i) × stride` units in one
 * period is `weights[i]`, for i under `taps`. One kernel is refilled, as an induction needs thousands.
 */
export class SalesKernel {
  first = 0;
  taps = 0;
  weights = new Float64Array(64);

  private add(tap: number, weight: number): void {
    if (tap >= this.weights.length) {
      const longer = new Float64Array(2 * tap);
      longer.set(this.weights);
      this.weights = longer;
    }
    while (this.taps <= tap) this.weights[this.taps++] = 0;
    this.weights[tap] += weight;
  }

  /**
   * A count between nodes is shared among the three nearest so as to keep mean and variance: sharing between two
   * would add noise that the ladder then hedges.
   */
  fill(mean: number, stride: number, stock: number): void {
    this.first = this.taps = 0;
    if (mean - SURE_DEVIATIONS * Math.sqrt(mean) > stock) return;
    const cutOff = NEGLIGIBLE * Math.min(1, mean);
    let count = Math.floor(mean);
    let chance = 1;
    while (count > 0 && chance > cutOff) chance *= count-- / mean;

    const first = (this.first = stride === 1 ? count : Math.max(0, Math.round(count / stride) - 1));
    let total = 0;
    for (; count <= mean || chance > cutOff; chance *= mean / ++count) {
      total += chance;
      if (stride === 1) {
        this.add(count - first, chance);
        continue;
      }
      const node = Math.max(1, Math.floor(count / stride + 0.5));
      const offset = count / stride - node;
      this.add(node - first + 1, (chance * offset * (offset + 1)) / 2);
      this.weights[node - first] += chance * (1 - offset * offset);
      this.weights[node - first - 1] += (chance * offset * (offset - 1)) / 2;
    }
    const scale = 1 / total;
    for (let tap = 0; tap < this.taps; tap++) this.weights[tap] *= scale;
  }
}
