import { backward } from './backward.ts';
import { type Course, forward } from './forward.ts';
import type { Model } from './model.ts';
import { regrid, type Table } from './table.ts';

/** A table, and how the seasons go under it. */
export interface Trial {
  model: Model;
  table: Table;
  course: Course;
}

/** A turn that gains less than this is the last. */
const SETTLED = 1e-4;

export function tryTable(model: Model, table: Table): Trial {
  return { model, table, course: forward(model, table) };
}

export function carryOver(from: Table, model: Model): Trial {
  return tryTable(
    model,
    regrid(
      from,
      model.levels,
      model.lattice.periods.map(({ elapsed }) => elapsed),
    ),
  );
}

/** Takes at least one turn, as a table that was carried over need not keep the rules. */
export function improve(start: Trial, turns: number): Trial {
  let best = tryTable(start.model, backward(start.model, start.course));
  for (let turn = 1, before = start.course.value; turn < turns; turn++) {
    if (Math.abs(best.course.value - before) < SETTLED * before) break;
    before = best.course.value;
    const next = tryTable(best.model, backward(best.model, best.course));
    if (next.course.value <= before) break;
    best = next;
  }
  return best;
}
