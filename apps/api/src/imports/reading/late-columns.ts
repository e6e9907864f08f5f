import { isMissing, type Row } from '@rungs/tabular';
import { type Grid, withSample } from './grid.ts';

const ROWS_PER_COLUMN = 500;
const MAX_CELLS = 300_000;
const ZERO = /^\D{0,4}0*(?:[.,]0*)?\D{0,4}$/;

/** A column of discounts may be empty until the season's sale. This watches for those that fill only below the sample. */
export function watchLateColumns({ table, columns, sample, complete }: Grid): {
  add(row: Row): void;
  /** The grid with such rows in its sample too, and the indexes of those columns. Undefined if there were none. */
  widened(): { grid: Grid; filled: Set<number> } | undefined;
} {
  const lastSampled = sample.at(-1)?.number ?? 0;
  let waiting = (complete ? [] : columns)
    .filter(({ values }) => values.byRow.every((value, at) => value === 0 || values.texts[at] === ''))
    .map(({ index }) => ({ index, wanted: ROWS_PER_COLUMN }));
  const late: Row[] = [];
  const filled = new Set<number>();
  return {
    add(row) {
      if (row.number <= lastSampled) return;
      let taken = false;
      for (const column of waiting) {
        const cell = row.cells[column.index];
        if (!cell || (typeof cell === 'string' ? isZero(cell) : cell.value === 0) || isMissing(cell))
          continue;
        taken = true;
        filled.add(column.index);
        // Once the room is used up, a column still gets one row.
        column.wanted = late.length * columns.length > MAX_CELLS ? 0 : column.wanted - 1;
      }
      if (!taken) return;
      late.push(structuredClone(row));
      waiting =
        late.length * columns.length > 2 * MAX_CELLS ? [] : waiting.filter(({ wanted }) => wanted > 0);
    },
    widened: () =>
      late.length > 0 ? { grid: withSample(table, [...sample, ...late], false), filled } : undefined,
  };
}

function isZero(text: string): boolean {
  return text.includes('0') && ZERO.test(text);
}
