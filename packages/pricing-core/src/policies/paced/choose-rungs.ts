/** One period's values on the lattice of stock levels. */
export interface Choices {
  /** `values[level][node]`: what the rest of the season earns if this period is sold at that level. */
  values: Float64Array[];
  /** The last node. Node 0 is sold out. */
  top: number;
}

/** A higher level must win by more than rounding, or flat values would step up at random. */
const TIE = 1 + 1e-12;

/** The best level at each node, never falling as stock sells. */
export function bestRungs({ values, top }: Choices): Int32Array {
  const rungs = new Int32Array(top + 1).fill(values.length - 1, 0, 1);
  let best = 0;
  for (let node = top; node > 0; node--) {
    let toBeat = values[best][node] * TIE;
    for (let level = best + 1; level < values.length; level++) {
      if (values[level][node] <= toBeat) continue;
      best = level;
      toBeat = values[level][node] * TIE;
    }
    rungs[node] = best;
  }
  return rungs;
}

/** For each level from 1 up, the stock (a fraction, in nodes) at and under which the rung reaches it. */
export function crossings({ values, top }: Choices, rungs: Int32Array, shares: number[]): number[] {
  const crossing = (node: number, lower: number, higher: number): number | null => {
    const ahead = values[higher][node] - values[lower][node];
    const behind = values[lower][node + 1] - values[higher][node + 1];
    return ahead >= 0 && behind > 0 ? Math.min(0.999, ahead / (ahead + behind)) : null;
  };
  const found: number[] = [];
  for (let level = 1, node = top; level < values.length; level++) {
    while (rungs[node] < level) node--;
    if (node === top) found.push(Infinity);
    // Under the first node there are no values, but a rung's buyers stay in proportion to the stock.
    else if (node === 0) found.push(Math.min(0.999, shares[level] / shares[rungs[1]] || 0));
    else {
      const along = crossing(node, level - 1, level) ?? crossing(node, rungs[node + 1], rungs[node]) ?? 0.5;
      found.push(Math.min(node + along, found.at(-1) ?? Infinity));
    }
  }
  return found;
}
