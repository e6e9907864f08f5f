import { firstIndex } from '../../numerics/search.ts';
import type { Lattice } from './lattice.ts';
import { type Model, netMargin } from './model.ts';
import { fillReached, type Table } from './table.ts';

/** Where the seasons go under a table. */
export interface Course {
  /** The expected revenue over salvage. */
  value: number;
  /** For each period, as it starts: the chance of each (factor, level, node), given the factor. The next pass on the same lattice overwrites it. */
  chances: Float32Array[];
  /** For each period and factor, the units that come back. */
  restocks: Float64Array[];
  /** The part of `value` that each level takes. */
  takings: Float64Array;
  /** The units sold, less those that come straight back. */
  units: number;
}

/** States less likely than this are not followed. */
const NEGLIGIBLE = 1e-6;

/** A search makes dozens of passes, and collecting a new store after each would take a sixth of its time. */
const stores = new WeakMap<Lattice, Float32Array>();

function storeFor(lattice: Lattice, size: number): Float32Array {
  const known = stores.get(lattice);
  const store = known?.length === size ? known.fill(0) : new Float32Array(size);
  stores.set(lattice, store);
  return store;
}

/** Lifts the seasons that are under their rung onto it. */
function raiseToRungs(into: Float64Array, chances: Float32Array, reached: Float64Array, nodes: number): void {
  const levels = into.length / nodes;
  for (let node = 0; node < nodes; node++) {
    let [atOrUnder, staying] = [0, 0];
    for (let level = 0, cell = node; level < levels; level++, cell += nodes) {
      atOrUnder += chances[cell];
      const stays = atOrUnder * (1 - reached[cell + nodes]);
      into[cell] = stays - staying;
      staying = stays;
    }
  }
}

/** Adds `share` of the seasons in `from` to `into`, at the nodes to which they move. Returns the units that they sell. */
function carry(
  { moves }: Model,
  from: Float64Array,
  into: Float32Array,
  share: number,
  first: number,
  last: number,
): number {
  const { fewNode, fewAlong, manyNode, manyAlong, manyChance, sold } = moves;
  let units = 0;
  for (let node = first; node <= last; node++) {
    const chance = share * from[node];
    const many = chance * manyChance[node];
    const few = chance - many;
    into[fewNode[node]] += few - few * fewAlong[node];
    into[fewNode[node] + 1] += few * fewAlong[node];
    into[manyNode[node]] += many - many * manyAlong[node];
    into[manyNode[node] + 1] += many * manyAlong[node];
    units += chance * sold[node];
  }
  return units;
}

/** Follows the seasons of every factor through the table. Returns come back as a steady flow, at their mean. */
export function forward(model: Model, table: Table): Course {
  const { problem, lattice, levels, demand, slidTo, moves } = model;
  const { factors, periods, stocks, start } = lattice;
  const nodes = stocks.length;
  const block = levels.length * nodes;
  const store = storeFor(lattice, (periods.length + 1) * factors.length * block);
  const chancesIn = (period: number): Float32Array =>
    store.subarray(period * factors.length * block, (period + 1) * factors.length * block);
  const course: Course = {
    value: 0,
    units: 0,
    chances: [],
    restocks: [],
    takings: new Float64Array(levels.length),
  };
  const [reached, raised] = [new Float64Array(block + nodes), new Float64Array(block)];
  const raisedAt = levels.map((_, level) => raised.subarray(level * nodes, (level + 1) * nodes));
  const away = new Float64Array(factors.length).fill(problem.real.comingBack);
  const posted = firstIndex(levels.length - 1, (level) => levels[level] >= problem.floor);
  factors.forEach((_, factor) => (store[factor * block + posted * nodes + start] = 1));

  periods.forEach(({ arrivals, backShare, netShare, awayShare }, period) => {
    const [now, next] = [chancesIn(period), chancesIn(period + 1)];
    const restocks = away.map((units) => units * backShare);
    course.chances.push(now);
    course.restocks.push(restocks);
    fillReached(reached, table.thresholds[period], lattice);
    factors.forEach(({ weight }, factor) => {
      raiseToRungs(raised, now.subarray(factor * block), reached, nodes);
      away[factor] -= restocks[factor];
      for (let level = 0; level < levels.length; level++) {
        const from = raisedAt[level];
        let [first, last] = [0, nodes - 1];
        while (first <= last && from[first] < NEGLIGIBLE) first++;
        while (first < last && from[last] < NEGLIGIBLE) last--;
        if (first > last) continue;
        moves.fill(demand[factor][level] * arrivals * netShare, restocks[factor], first, last);
        const { level: under, along } = slidTo[period][level];
        const target = factor * block + under * nodes;
        let units = carry(model, from, next.subarray(target), 1 - along, first, last);
        if (along > 0) units += carry(model, from, next.subarray(target + nodes), along, first, last);
        away[factor] += units * awayShare;
        course.units += weight * units;
        course.takings[level] += weight * units * netMargin(model, period, level);
      }
    });
  });
  course.value = course.takings.reduce((sum, part) => sum + part, 0);
  return course;
}
