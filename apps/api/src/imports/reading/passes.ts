import { isDeepStrictEqual } from 'node:util';
import type { Row, Table } from '@rungs/tabular';
import type { Mapping } from './columns.ts';
import type { Grid } from './grid.ts';
import { watchLateColumns } from './late-columns.ts';

/** One pass over the data rows. */
export type Pass = () => AsyncIterable<Row>;

/** A file whose columns have been judged on a sample. */
export interface Judged<Content> {
  mapping: Mapping<string>;
  notes: string[];
  read(pass: Pass): Promise<Content>;
}

interface Watcher {
  add(row: Row): void;
  end(): void;
}

const MAX_NOTES = 30;

class ReadAgain extends Error {}

/** The watcher sees the first pass only. */
function passes(table: Table, notes: string[], progress: Int32Array, watcher?: Watcher): Pass {
  const onIgnored = (row: number, what: string): void => {
    const note = `Row ${row} ${what}, and was left out.`;
    if (notes.length < MAX_NOTES && !notes.includes(note)) notes.push(note);
  };
  Atomics.store(progress, 0, 0);
  return async function* pass() {
    for await (const row of table.rows(onIgnored)) {
      Atomics.add(progress, 0, 1);
      watcher?.add(row);
      yield row;
    }
    watcher?.end();
    watcher = undefined;
  };
}

function indexesOf({ mapping }: Judged<unknown>): [string, number[]][] {
  return Object.entries(mapping).map(([field, columns = []]) => [field, columns.map(({ index }) => index)]);
}

/** Where the first pass meets values in columns that the sample showed empty, all are judged again before it goes on. */
export async function readJudged<Content>(
  grid: Grid,
  first: Judged<Content>,
  judge: (grid: Grid) => Judged<Content>,
  progress: Int32Array,
): Promise<Content> {
  const late = watchLateColumns(grid);
  const notesBefore = first.notes.length;
  let second: Judged<Content> | undefined;
  const end = (): void => {
    const widened = late.widened();
    if (!widened) return;
    second = judge(widened.grid);
    const usesLate = indexesOf(second).some(([, used]) => used.some((index) => widened.filled.has(index)));
    if (usesLate || !isDeepStrictEqual(indexesOf(first), indexesOf(second))) throw new ReadAgain();
    first.notes.splice(0, notesBefore, ...second.notes);
  };
  try {
    const content = await first.read(passes(grid.table, first.notes, progress, { ...late, end }));
    // The file's description now holds the notes of the second judgement.
    second?.notes.splice(0, Infinity, ...first.notes);
    return content;
  } catch (error) {
    if (!(error instanceof ReadAgain) || !second) throw error;
    return second.read(passes(grid.table, second.notes, progress));
  }
}
