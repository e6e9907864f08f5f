import { hint, say, toMessage } from '@rungs/pricing-core/internal';
import { FileError, openTable, type Table } from '@rungs/tabular';
import type { Mapping } from './columns.ts';
import { Column, type Grid, gridOf } from './grid.ts';
import { invalidFile, type Objection, Objections, raise } from './objections.ts';
import type { ReadingOptions } from './options.ts';
import { type Judged, type Pass, readJudged } from './passes.ts';
import {
  type Answers,
  headingsKey,
  listAnswers,
  recall,
  type SavedAnswers,
  withAnswers,
} from './saved-answers.ts';

export type FileSource =
  | 'PLAIN'
  | 'SHOPIFY'
  | 'WOOCOMMERCE'
  | 'MAGENTO'
  | 'MEDUSA'
  | 'LIGHTSPEED'
  | 'SQUARE'
  | 'PRESTASHOP'
  | 'ETSY'
  | 'AMAZON';

/** How a file was understood. It holds headings, and no values. */
export interface FileDescription {
  source: FileSource;
  headers: string[];
  rows: number;
  mapping: { field: string; columns: string[] }[];
  notes: string[];
  /** Those that were used. */
  savedAnswers?: { option: string[]; value: string }[];
}

/** Reads one kind of import. `read` gets two passes: one to judge whole columns, one to take the values. */
export interface FileReader<Content> {
  knownHeadings: ReadonlySet<string>;
  /** Makes plain rows of a table that is laid out for people. */
  reshape?(grid: Grid, options: ReadingOptions, notes: string[]): Promise<Grid>;
  recognise(grid: Grid, options: ReadingOptions, notes: string[]): Recognised<Content>;
}

interface Recognised<Content> {
  source: FileSource;
  mapping: Mapping<string>;
  objections: Objection[];
  read(pass: Pass): Promise<Content>;
}

export interface ReadRequest {
  bytes: Uint8Array<ArrayBuffer>;
  options: ReadingOptions;
  saved: SavedAnswers[];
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
  /** The key under which answers about this file are saved. */
  headings?: string;
}

const MAX_TRANSLATED = 40;
const MAX_ANSWERS_TRIED = 10;
const MAX_LISTED_HEADERS = 1000;
const DELIMITER_NAMES: Record<string, string> = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  '|': 'bars',
};

export async function readFile<Content>(
  reader: FileReader<Content>,
  request: ReadRequest,
): Promise<ReadResult<Content>> {
  try {
    return await answerFromSaved(reader, request, await attempt(reader, request, {}), {});
  } finally {
    // Frees the file at once. An idle thread collects no garbage.
    request.bytes.buffer.transfer(0);
  }
}

/** Reads the file again for as long as saved answers settle its questions. They never overrule what a file proves. */
async function answerFromSaved<Content>(
  reader: FileReader<Content>,
  request: ReadRequest,
  result: ReadResult<Content>,
  recalled: Answers,
): Promise<ReadResult<Content>> {
  const asked = result.objections.map(({ option }) => option[0] ?? '');
  // A question about the sheet or the encoding comes before the headings are known, so each saved answer is tried.
  const fitting = request.saved.filter(({ headings }) => (result.headings ?? headings) === headings);
  const options = withAnswers(request.options, recalled);
  const offers = fitting
    .map(({ headings, options: saved }) => ({ headings, more: recall(saved, options, asked) }))
    .filter(({ more }) => Object.keys(more).length > 0);
  for (const { headings, more } of offers.slice(0, MAX_ANSWERS_TRIED)) {
    const answers = { ...recalled, ...more };
    const next = await attempt(reader, request, answers, headings);
    if (next.headings === headings) return answerFromSaved(reader, request, next, answers);
  }
  return result;
}

/** With `expected`, a file that has other headings is not read. */
async function attempt<Content>(
  reader: FileReader<Content>,
  { bytes, options: given, saved, maxRows, progress }: ReadRequest,
  recalled: Answers,
  expected?: string,
): Promise<ReadResult<Content>> {
  const result: ReadResult<Content> = { file: null, objections: [], content: null };
  try {
    const opened = await openTable(bytes, {
      isKnownHeader: (key, heading) => isKnown(reader.knownHeadings, key, heading),
      encoding: recalled.encoding ?? given.encoding ?? undefined,
      sheet: recalled.sheet ?? given.sheet ?? undefined,
    });
    const notes = [describeFormat(opened)];
    const plain = await gridOf(opened);
    const grid = (await reader.reshape?.(plain, given, notes)) ?? plain;
    const { table } = grid;
    result.headings = headingsKey(table.headers);
    if (result.headings !== (expected ?? result.headings)) return result;

    const earlier =
      given.savedAnswers === 'ALWAYS' && saved.find(({ headings }) => headings === result.headings);
    const answers = { ...(earlier && recall(earlier.options, given, ['columns'])), ...recalled };
    const options = withAnswers(given, answers);
    const recognise = (sampled: Grid): Judged<Content> => {
      const own = [...notes];
      const recognised = reader.recognise(sampled, options, own);
      const { source, mapping, objections } = recognised;
      result.file = { ...describe(table, source, mapping), notes: own, savedAnswers: listAnswers(answers) };
      if (table.rowCount === 0) throw invalidFile('The file has a header but no rows.');
      raise(objections);
      return { ...recognised, notes: own };
    };

    const first = recognise(grid);
    if (table.rowCount > maxRows) return result;
    const content = await readJudged(grid, first, recognise, progress);
    return { ...result, content };
  } catch (error) {
    if (error instanceof Objections) return { ...result, objections: error.list };
    if (!(error instanceof FileError)) throw error;
    const { code, reason, advice, choices, option = 'uploadId' } = error;
    const message = advice === '' ? toMessage(reason) : say`${reason}${hint(` ${advice}`)}`;
    const title =
      option === 'sheet' ? 'Which sheet should be read?' : 'Which alphabet was the file saved in?';
    return { ...result, objections: [{ code, ...message, title, choices, option: [option], column: null }] };
  }
}

function isKnown(known: ReadonlySet<string>, key: string, heading: string): boolean {
  const mayTranslate = key.length < MAX_TRANSLATED && /^\D+$/.test(key);
  return known.has(key) || (mayTranslate && new Column(heading, 0, []).keys.some((each) => known.has(each)));
}

function describeFormat({ text, sheet, headerRow }: Table): string {
  const saved = text
    ? `${text.encoding} text with ${DELIMITER_NAMES[text.delimiter] ?? ''}`
    : `the sheet "${sheet ?? ''}"`;
  return `Read ${saved}, with the header in row ${headerRow}.`;
}

function describe(
  { headers, rowCount }: Table,
  source: FileSource,
  mapping: Mapping<string>,
): Omit<FileDescription, 'notes'> {
  return {
    source,
    headers: headers.slice(0, MAX_LISTED_HEADERS).map((heading) => heading.slice(0, 200)),
    rows: rowCount,
    mapping: Object.entries(mapping).flatMap(([field, columns]) =>
      columns ? { field, columns: columns.map(({ heading }) => heading) } : [],
    ),
  };
}
