import { cellText, type Row, type Sheet } from '../cell.ts';
import { csvSheet } from '../csv/csv-sheet.ts';
import { decodeText } from '../csv/decode.ts';
import { FileError } from '../errors.ts';
import { HEADER_SEARCH_ROWS, MAX_BYTES, MAX_ROWS, tooManyBytes, tooManyRows } from '../limits.ts';
import { openWorkbook } from '../xlsx/workbook.ts';
import { dataRows, type OnIgnored } from './data-rows.ts';
import { findHeader, type HeaderTest } from '../find-header.ts';

export interface ReadOptions {
  /** Finds the header under a title, and picks the delimiter and the sheet. */
  isKnownHeader?: HeaderTest;
  encoding?: string | undefined;
  sheet?: string | undefined;
}

export interface Table {
  /** How a text file was saved. Null for a workbook. */
  text: { encoding: string; delimiter: string } | null;
  sheet: string | null;
  headers: string[];
  headerRow: number;
  /** The row just over the header, where a sheet with two header rows has its upper one. */
  overHeader: string[];
  /** Rows below the header that are not empty. */
  rowCount: number;
  /** Streams the data rows. Each call starts from the top, so a column can be judged first and read afterwards. */
  rows(onIgnored?: OnIgnored): AsyncIterable<Row>;
}

interface HeadedSheet {
  sheet: Sheet;
  header: Row;
  known: number;
  /** Rows that are not empty, down to the header. */
  above: number;
  over: Row | undefined;
}

const ZIP = '504b0304';
const UNREADABLE = [
  ['d0cf11e0', 'an old .xls workbook, or a workbook with a password'],
  ['25504446', 'a PDF'],
  ['1f8b', 'a gzip archive'],
  ['89504e47', 'an image'],
  ['ffd8ff', 'an image'],
] as const;

/** Opens CSV, TSV or xlsx, whichever the bytes are. Throws `FileError`. */
export async function openTable(file: Uint8Array, options: ReadOptions = {}): Promise<Table> {
  if (file.length > MAX_BYTES) throw tooManyBytes();
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const { isKnownHeader = () => false } = options;
  const { sheets, text } = await openSheets(bytes, isKnownHeader, options.encoding);
  const { sheet, header, above, over } = await chooseSheet(sheets, isKnownHeader, options.sheet);
  const rowCount = (await sheet.countRows()) - above;
  if (rowCount > MAX_ROWS) throw tooManyRows();
  const headers = header.cells.map((cell) => cellText(cell).replace(/\s+/g, ' '));
  return {
    text,
    sheet: sheet.name,
    headers: headers.slice(0, headers.findLastIndex((heading) => heading !== '') + 1),
    headerRow: header.number,
    overHeader: over?.cells.map(cellText) ?? [],
    rowCount,
    rows: (onIgnored) => dataRows(sheet, header, onIgnored),
  };
}

async function openSheets(
  bytes: Buffer,
  isKnownHeader: HeaderTest,
  declaredEncoding?: string,
): Promise<{ sheets: Sheet[]; text: Table['text'] }> {
  const start = bytes.toString('hex', 0, 4);
  if (start === ZIP) return { sheets: await openWorkbook(bytes), text: null };
  const kind = UNREADABLE.find(([magic]) => start.startsWith(magic))?.[1];
  if (kind)
    throw new FileError(
      'INVALID',
      `The file is ${kind}. Save it as CSV or as an unprotected .xlsx workbook.`,
    );
  const { utf8, encoding } = decodeText(bytes, declaredEncoding);
  const head = utf8.subarray(0, 4096);
  if (head.filter((byte) => byte > 0 && byte < 9).length > head.length / 100) {
    throw new FileError('INVALID', 'The file is not text. Save it as CSV or as an .xlsx workbook.');
  }
  const sheet = csvSheet(utf8, isKnownHeader);
  return { sheets: [sheet], text: { encoding, delimiter: sheet.delimiter } };
}

async function chooseSheet(
  sheets: Sheet[],
  isKnownHeader: HeaderTest,
  wanted?: string,
): Promise<HeadedSheet> {
  const names = (list: Sheet[]): string[] => list.map(({ name }) => name ?? '');
  const named = sheets.filter(({ name }) => wanted === undefined || name === null || name === wanted);
  if (named.length === 0 && wanted !== undefined) {
    const message = `The workbook has no sheet of that name. It has: ${names(sheets).join(', ')}.`;
    throw new FileError('INVALID', message, 'sheet', names(sheets));
  }
  const headed: HeadedSheet[] = [];
  for (const sheet of named) {
    const top: Row[] = [];
    for await (const row of sheet.rows()) if (top.push(row) === HEADER_SEARCH_ROWS) break;
    const found = findHeader(top, isKnownHeader);
    if (!found) continue;
    const at = top.indexOf(found.row);
    headed.push({ sheet, header: found.row, known: found.known, above: at + 1, over: top[at - 1] });
  }
  // A cover sheet is passed over, but of two sheets that could be the data neither is picked in silence.
  const likely = headed.filter(({ known }) => known >= 2);
  const candidates = likely.length > 0 ? likely : headed;
  const [only] = candidates;
  if (!only) throw new FileError('INVALID', 'The file is empty.');
  if (candidates.length === 1) return only;
  const choices = names(candidates.map(({ sheet }) => sheet));
  const message = `Several sheets hold a table: ${choices.join(', ')}.`;
  throw new FileError('AMBIGUOUS', message, 'sheet', choices, 'Set `sheet` to the one to read.');
}
