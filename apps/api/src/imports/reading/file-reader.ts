import { hint, say, toMessage } from '@rungs/pricing-core';
import { FileError, openTable, type Row, type Table } from '@rungs/tabular';
import type { Mapping } from './columns.ts';
import { invalidFile, type Objection, Objections, raise } from './objections.ts';
import type { ReadingOptions } from './options.ts';

export type FileSource = 'PLAIN' | 'SHOPIFY' | 'WOOCOMMERCE' | 'MAGENTO' | 'MEDUSA';

/** How a file was understood. It holds headings, and no values. */
export interface FileDescription {
  source: FileSource;
  headers: string[];
  rows: number;
  mapping: { field: string; columns: string[] }[];
  notes: string[];
}

/** One pass over the data rows. */
export type Pass = () => AsyncIterable<Row>;

/** Reads one kind of import. `read` gets two passes: one to judge whole columns, one to take the values. */
export interface FileReader<Content> {
  knownHeadings: ReadonlySet<string>;
  recognise(
    table: Table,
    options: ReadingOptions,
  ): {
    source: FileSource;
    mapping: Mapping<string>;
    objections: Objection[];
    read(pass: Pass, notes: string[]): Promise<Content>;
  };
}

export interface ReadRequest {
  bytes: Uint8Array<ArrayBuffer>;
  options: ReadingOptions;
  /** A file with more rows is recognised but not read. */
  maxRows: number;
  /** Shared with the caller. Its one element counts the rows read, over both passes. */
  progress: Int32Array;
}

/** With neither content nor objections, the file was past `maxRows`. */
export interface ReadResult<Content> {
  file: FileDescription | null;
  objections: Objection[];
  content: Content | null;
}

const MAX_NOTES = 20;
const MAX_LISTED_HEADERS = 1000;
const DELIMITER_NAMES: Record<string, string> = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  '|': 'bars',
};

export async function readFile<Content>(
  reader: FileReader<Content>,
  { bytes, options, maxRows, progress }: ReadRequest,
): Promise<ReadResult<Content>> {
  let file: FileDescription | null = null;
  try {
    const table = await openTable(bytes, {
      isKnownHeader: (key) => reader.knownHeadings.has(key),
      encoding: options.encoding ?? undefined,
      sheet: options.sheet ?? undefined,
    });
    const recognised = reader.recognise(table, options);
    file = describe(table, recognised.source, recognised.mapping);
    raise(recognised.objections);
    if (table.rowCount === 0) throw invalidFile('The file has a header but no rows.');
    if (table.rowCount > maxRows) return { file, objections: [], content: null };
    return {
      file,
      objections: [],
      content: await recognised.read(passes(table, file.notes, progress), file.notes),
    };
  } catch (error) {
    if (error instanceof Objections) return { file, objections: error.list, content: null };
    if (!(error instanceof FileError)) throw error;
    const { code, reason, advice, choices, option = 'uploadId' } = error;
    const message = advice === '' ? toMessage(reason) : say`${reason}${hint(` ${advice}`)}`;
    return {
      file,
      objections: [{ code, ...message, choices, option: [option], column: null }],
      content: null,
    };
  } finally {
    // Frees the file at once. An idle thread collects no garbage.
    bytes.buffer.transfer(0);
  }
}

function describe(
  { text, sheet, headers, headerRow, rowCount }: Table,
  source: FileSource,
  mapping: Mapping<string>,
): FileDescription {
  const saved = text
    ? `${text.encoding} text with ${DELIMITER_NAMES[text.delimiter] ?? ''}`
    : `the sheet "${sheet ?? ''}"`;
  return {
    source,
    headers: headers.slice(0, MAX_LISTED_HEADERS).map((heading) => heading.slice(0, 200)),
    rows: rowCount,
    mapping: Object.entries(mapping).map(([field, columns = []]) => ({
      field,
      columns: columns.map(({ heading }) => heading),
    })),
    notes: [`Read ${saved}, with the header in row ${headerRow}.`],
  };
}

function passes(table: Table, notes: string[], progress: Int32Array): Pass {
  const onIgnored = (row: number, what: string): void => {
    const note = `Row ${row} ${what}, and was left out.`;
    if (notes.length < MAX_NOTES && !notes.includes(note)) notes.push(note);
  };
  return async function* pass() {
    for await (const row of table.rows(onIgnored)) {
      Atomics.add(progress, 0, 1);
      yield row;
    }
  };
}
