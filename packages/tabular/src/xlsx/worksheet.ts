import { isFilled, type Cell, type Row, type Sheet } from '../cell.ts';
import { MAX_BYTES, MAX_COLUMNS, tooManyBytes, tooManyColumns } from '../limits.ts';
import type { Archive } from './archive.ts';
import { numericCell, type NumberFormat } from './number-formats.ts';
import { textCollector } from './strings.ts';

/** What the sheets of a workbook share. */
export interface WorkbookParts {
  archive: Archive;
  strings: string[];
  formats: NumberFormat[];
  from1904: boolean;
}

export function worksheet(name: string, path: string, parts: WorkbookParts): Sheet {
  return {
    name,
    rows: () => readRows(path, parts),
    countRows: async () => {
      let count = 0;
      for await (const row of readRows(path, parts)) count += Math.sign(row.cells.length);
      return count;
    },
  };
}

async function* readRows(path: string, parts: WorkbookParts): AsyncGenerator<Row> {
  const collector = textCollector();
  const finished: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let attributes: Record<string, string> = {};
  let column = -1;
  let hasFormula = false;
  let emptyCells = 0;

  const open = (name: string, given: Record<string, string>): void => {
    if (name === 'c') {
      attributes = given;
      hasFormula = false;
      column = given.r === undefined ? column + 1 : columnIndex(given.r);
    } else if (name === 'row') {
      const stated = Number(given.r);
      row = {
        number: stated > row.number && stated < 2 ** 30 ? Math.ceil(stated) : row.number + 1,
        cells: [],
      };
      column = -1;
    } else if (name === 'f') hasFormula = true;
    else collector.open(name, given);
  };
  const close = (name: string): void => {
    if (name === 'c') {
      const stored = collector.take();
      // A formula that was never calculated must not pass for an empty cell.
      const cell =
        stored === '' && hasFormula && attributes.t !== 'str'
          ? '#FORMULA'
          : cellOf(stored, attributes, parts);
      if (cell === '') return;
      if (column >= MAX_COLUMNS) throw tooManyColumns();
      // Empty cells cost a workbook nothing, so they are counted as the separators they would be in a CSV file.
      if ((emptyCells += Math.max(0, column - row.cells.length)) > MAX_BYTES) throw tooManyBytes(true);
      while (row.cells.length < column) row.cells.push('');
      row.cells[column] = cell;
    } else if (name !== 'row') collector.close(name);
    else if (row.cells.some(isFilled)) finished.push(row);
  };

  const chunks = parts.archive.stream(path, { open, close, text: collector.text });
  try {
    while (!(await chunks.next()).done) yield* finished.splice(0);
  } finally {
    await chunks.return(undefined);
  }
}

function cellOf(
  stored: string,
  { t: type = 'n', s: style }: Record<string, string>,
  parts: WorkbookParts,
): Cell {
  if (stored === '') return '';
  if (type === 's') return parts.strings[Number(stored)] ?? '#REF!';
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  if (type !== 'n' || !Number.isFinite(Number(stored))) return stored;
  return numericCell(Number(stored), parts.formats[Number(style ?? 0)], parts.from1904);
}

/** `A7` gives 0 and `AB7` gives 27. */
function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + (reference.charCodeAt(at) & 31);
  return Math.max(0, index - 1);
}
