import { stringify } from 'csv-stringify/sync';
import { escapeFormula } from '../csv/formulas.ts';
import type { OutputCell, OutputRow } from './output.ts';

/** Some rows of a CSV file. Excel needs the byte-order mark, before the first of them, to know UTF-8. */
export function writeCsv(rows: OutputRow[], { byteOrderMark = false } = {}): string {
  return stringify(
    rows.map((row) => row.map(fieldOf)),
    // Semicolons and tabs are quoted too: where they are the list separator, they would start a new cell.
    { bom: byteOrderMark, record_delimiter: 'windows', quoted_match: /^\s|[;\t\r\n]|\s$/ },
  );
}

function fieldOf(cell: OutputCell): string {
  if (cell === null) return '';
  if (typeof cell === 'string') return escapeFormula(cell);
  if (typeof cell === 'number') return String(cell);
  return 'verbatim' in cell ? cell.verbatim : cell.decimal;
}
