/**
 * Calls `add` for the five nodes around `position`, with weights that keep the first four moments of a mass
 * spread evenly there with that `variance`. Linear weights would add variance at every sale.
 */
export function spreadOverNodes(
  position: number,
  variance: number,
  add: (node: number, weight: number) => void,
): void {
  const node = Math.round(position);
  const m1 = position - node;
  const m2 = m1 * m1 + variance;
  const m3 = m1 * (m2 + 2 * variance);
  const m4 = m2 * m2 + variance * (4 * m1 * m1 + 0.8 * variance);
  add(node - 2, (m4 - m2 - 2 * (m3 - m1)) / 24);
  add(node - 1, (4 * m2 - m4 - (4 * m1 - m3)) / 6);
  add(node, 1 - (5 * m2 - m4) / 4);
  add(node + 1, (4 * m2 - m4 + (4 * m1 - m3)) / 6);
  add(node + 2, (m4 - m2 + 2 * (m3 - m1)) / 24);
}

/** The share of a node's mass that lies below a point `distance` nodes above it, by cubic interpolation. */
function shareBelow(distance: number): number {
  const t = Math.min(2, Math.abs(distance));
  const half =
    t <= 1
      ? t * (1 - t * (1 / 4 + t * (1 / 3 - t / 8)))
      : 1 / 6 + t * (1 - t * (11 / 12 - t * (1 / 3 - t / 24)));
  return 0.5 + Math.sign(distance) * half;
}

/** The mass of `nodes` below each of `positions`, which ascend. */
export function massesBelow(nodes: number[], positions: number[]): number[] {
  let passed = 0;
  let sum = 0;
  return positions.map((position) => {
    while (passed < nodes.length && passed <= position - 2) sum += nodes[passed++];
    let total = sum;
    for (let i = passed; i < nodes.length && i < position + 2; i++)
      total += nodes[i] * shareBelow(position - i);
    return total;
  });
}
