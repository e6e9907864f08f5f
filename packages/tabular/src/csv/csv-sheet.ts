import { finished } from 'node:stream/promises';
import { CsvError, parse, type Options } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import { isFilled, type Row, type Sheet } from '../cell.ts';
import { FileError } from '../errors.ts';
import { HEADER_SEARCH_ROWS } from '../limits.ts';
import { findHeader, usualWidth, type HeaderTest } from '../find-header.ts';
import { countRecords } from './count-records.ts';
import { unescapeFormula } from './formulas.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const CHUNK_BYTES = 65_536;
const SAMPLE_BYTES = 4 * CHUNK_BYTES;
const LENIENT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
};

export interface CsvSheet extends Sheet {
  delimiter: string;
}

export function csvSheet(utf8: Buffer, isKnownHeader: HeaderTest): CsvSheet {
  const declared = /^"?sep=([,;\t|])"?\s/i.exec(utf8.toString('latin1', 0, 8))?.[1];
  const { delimiter, width } = (declared === undefined ? DELIMITERS : [declared])
    .map((candidate) => tryDelimiter(utf8, candidate, isKnownHeader))
    .reduce((best, next) => ((next.known - best.known || next.width - best.width) > 0 ? next : best));
  return {
    name: null,
    delimiter,
    countRows: () => Promise.resolve(countRecords(utf8, delimiter)),
    rows: () => readRows(utf8, delimiter, width),
  };
}

function tryDelimiter(
  utf8: Buffer,
  delimiter: string,
  isKnownHeader: HeaderTest,
): { delimiter: string; known: number; width: number } {
  const options = { ...LENIENT, delimiter, skip_records_with_error: true, skip_empty_lines: true };
  const rows = parseAll(utf8.subarray(0, SAMPLE_BYTES), { ...options, to: HEADER_SEARCH_ROWS })
    .map((cells, index) => ({ number: index + 1, cells }))
    .filter(({ cells }) => cells.some(isFilled));
  const width = usualWidth(rows.map(({ cells }) => cells.length));
  return { delimiter, known: findHeader(rows, isKnownHeader)?.known ?? 0, width };
}

async function* readRows(utf8: Buffer, delimiter: string, width: number): AsyncGenerator<Row> {
  function* chunks(): Generator<Buffer> {
    // csv-parse builds an error for each record whose width differs from the first, which halves its speed
    // under a title. An empty row 0 of the usual width avoids that.
    yield Buffer.from(`${delimiter.repeat(Math.max(0, width - 1))}\n`);
    for (let at = 0; at < utf8.length; at += CHUNK_BYTES) yield utf8.subarray(at, at + CHUNK_BYTES);
  }
  // Records are taken a chunk at a time: waiting on the stream for each one costs a tenth of the reading.
  const records: string[][] = [];
  const parser = parse({ ...LENIENT, delimiter }).on('data', (record: string[]) => records.push(record));
  const ended = finished(parser);
  ended.catch(() => undefined);
  let number = -1;
  try {
    for (const chunk of [...chunks(), undefined]) {
      if (chunk) await new Promise((written) => parser.write(chunk, written));
      else parser.end();
      if (!chunk || parser.errored) await ended;
      for (const record of records.splice(0)) {
        number++;
        if (record.some(isFilled)) yield { number, cells: record.map(unescapeFormula) };
      }
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const fault =
      error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'opens a quote that never closes' : 'has a misplaced quote';
    throw new FileError(
      'INVALID',
      `Row ${Number(error.records)} ${fault}. Mend it, or export the file again.`,
    );
  }
}
