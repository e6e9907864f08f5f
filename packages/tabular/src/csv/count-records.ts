import { MAX_COLUMNS, MAX_ROWS, tooManyColumns, tooManyRows } from '../limits.ts';

const [QUOTE, SPACE, LINE_FEED, RETURN] = [0x22, 0x20, 0x0a, 0x0d];
/** Leaves room for an empty line after every row. */
const MAX_LINES = 2.1 * MAX_ROWS;

/** Counts the records that are not empty without building them, so that a file past the limits is refused at once. */
export function countRecords(utf8: Buffer, delimiter: string): number {
  const separator = delimiter.charCodeAt(0);
  let [records, lines, fields] = [0, 0, 1];
  let [filled, atFieldStart] = [false, true];
  for (let at = 0; at < utf8.length; at++) {
    const byte = utf8[at];
    if (byte === separator) {
      if (++fields > MAX_COLUMNS) throw tooManyColumns();
      atFieldStart = true;
    } else if (byte === LINE_FEED || byte === RETURN) {
      if (byte === RETURN && utf8[at + 1] === LINE_FEED) at++;
      if (++lines > MAX_LINES) throw tooManyRows();
      if (filled) records++;
      fields = 1;
      filled = false;
      atFieldStart = true;
    } else if (byte !== SPACE) {
      if (byte === QUOTE && atFieldStart) at = closingQuote(utf8, at);
      filled = true;
      atFieldStart = false;
    }
  }
  return filled ? records + 1 : records;
}

function closingQuote(utf8: Buffer, opening: number): number {
  for (let at = opening + 1; at < utf8.length; at++) {
    if (utf8[at] === QUOTE && utf8[++at] !== QUOTE) return at - 1;
  }
  return utf8.length;
}
