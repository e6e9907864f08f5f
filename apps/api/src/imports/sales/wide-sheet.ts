import { Readable } from 'node:stream';
import {
  type Cell,
  cellText,
  FileError,
  headerKey,
  isMissing,
  MAX_ROWS,
  monthOfName,
  parseDate,
  type Row,
  type Table,
} from '@rungs/tabular';
import { Column, type Grid, gridOf } from '../reading/grid.ts';
import { PLAIN_SALES } from './sales-headings.ts';

/** A column of one period's figures. `measure` is empty where the heading names none. */
interface PeriodColumn {
  index: number;
  period: string;
  measure: string;
}

const MEASURES = new Set(
  (['price', 'quantity', 'revenue', 'returns', 'stock'] as const).flatMap((field) => PLAIN_SALES[field]),
);
const TOTAL = /total|gesamt|summe|totaal/i;
/** A heading has at most this many words; more would only be slow to try. */
const MAX_WORDS = 8;
const MAX_MEASURES = 20;

const isMeasure = (text: string): boolean => new Column(text, 0, []).keys.some((key) => MEASURES.has(key));

/** The text as a date column would hold it. A month without its year is a numbered period. */
function asPeriod(text: string): string | undefined {
  const bare = text
    .replace(/^(?:w\/[ce]|week (?:of|ending|commencing|starting))\s*/i, '')
    .replace(/^(?:woche|semaine|semana|settimana|s)\.? ?(?=\d+$)/i, 'week ');
  const month = monthOfName(bare);
  if (month !== undefined && !/\d/.test(bare)) return `month ${month}`;
  return parseDate(bare) ? bare : undefined;
}

/** "2027-03-01 Units", "Price (Wk 9)", or a period alone. */
function splitHeading(heading: string, index: number): PeriodColumn | undefined {
  const whole = asPeriod(heading);
  if (whole !== undefined) return { index, period: whole, measure: '' };
  const parts = heading.split(/[\s_:|()[\]]+/).filter((part) => /[\p{L}\p{N}]/u.test(part));
  const cuts =
    parts.length > MAX_WORDS
      ? []
      : parts.map((_, cut) => [parts.slice(0, cut).join(' '), parts.slice(cut).join(' ')]);
  const joined = [/^(\p{L}+?)[-.]?(w?\d.*)$/iu, /^(.*\d)[-.]?(\p{L}+)$/u].map(
    (pattern) => pattern.exec(heading)?.slice(1) ?? [],
  );
  for (const [text = '', measure = ''] of [...cuts, ...joined].flatMap((halves) => [
    halves,
    halves.toReversed(),
  ])) {
    const period = isMeasure(measure) ? asPeriod(text) : undefined;
    if (period !== undefined) return { index, period, measure };
  }
  return undefined;
}

/** One heading for each column of a header in two rows. A merged upper cell is written over its first column only. */
function joinRows(upper: string[], lower: string[]): string[] {
  let above = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [own = '', below = ''] = [upper[at], lower[at]];
    above = own || above;
    const joined = `${above} ${below}`;
    if (splitHeading(joined, at)?.measure) return joined;
    return TOTAL.test(above) ? joined : below || own;
  });
}

function periodColumns(headers: string[]): PeriodColumn[] {
  const found = headers.flatMap((heading, index) => splitHeading(heading.slice(0, 100), index) ?? []);
  const periods = [...new Set(found.map(({ period }) => period))];
  // Bare numbers also head sizes and product codes. Periods count up by one.
  const counts = periods.filter((period) => /^\d{1,4}$/.test(period)).map(Number);
  const counted = counts.every((count, at) => at === 0 || count === (counts[at - 1] ?? 0) + 1 || count === 1);
  // "Price" over 5 and "Units" over 6 are a header and a row: no measure comes twice.
  const repeats = new Set(found.map(({ measure }) => headerKey(measure))).size < found.length;
  return periods.length >= 2 && counted && repeats ? found : [];
}

/** The headings with the most to say about periods, and whether they take in the first row of data. */
function findPeriods({
  table,
  sample,
}: Grid): { headers: string[]; found: PeriodColumn[]; skip: number } | undefined {
  const readings = [
    { headers: joinRows(table.overHeader, table.headers), skip: 0 },
    { headers: joinRows(table.headers, sample[0]?.cells.map(cellText) ?? []), skip: sample[0]?.number ?? 0 },
  ].map((each) => ({ ...each, found: periodColumns(each.headers).filter(({ measure }) => measure !== '') }));
  const single = { headers: table.headers, skip: 0, found: periodColumns(table.headers) };
  return [...readings, single].find(({ found }) => found.length > 0);
}

function periodHeading(headings: string[], [first]: PeriodColumn[]): string {
  const heading = headings[first?.index ?? 0] ?? '';
  if (/w\/e|ending/i.test(heading)) return 'Week ending';
  if (/^(?:w|kw)/i.test(first?.period ?? '')) return 'Week';
  if (/^month/i.test(first?.period ?? '')) return 'Month';
  return /^day/i.test(first?.period ?? '') ? 'Day' : 'Period';
}

/** The rows of one product: its own cells, and for each measure the row that holds it. */
interface ProductRows {
  number: number;
  own: Cell[];
  byMeasure: Map<string, Cell[]>;
}

/** Where a column names each row's measure, a product's rows may stand anywhere, so all are gathered first. */
async function gatherProducts(
  rows: AsyncIterable<Row>,
  own: number[],
  measureAt: number,
): Promise<ProductRows[]> {
  const products: ProductRows[] = [];
  const open = new Map<string, ProductRows>();
  for await (const { number, cells } of rows) {
    const labels = own.map((index) => cells[index] ?? '');
    const key = labels.map(cellText).join('\t');
    const measure = cellText(cells[measureAt]);
    let product = key.trim() === '' ? products.at(-1) : open.get(key);
    if (!product || product.byMeasure.has(measure)) {
      product = { number, own: labels, byMeasure: new Map() };
      products.push(product);
      open.set(key, product);
    }
    product.byMeasure.set(measure, cells);
  }
  return products;
}

function isDateColumn(column: Column): boolean {
  return (
    column.keys.some((key) => PLAIN_SALES.date.includes(key)) &&
    column.values.filled.some((text) => parseDate(text))
  );
}

/** Turns a sheet with a column for each period into a row for each. Any other table comes back as it is. */
export async function unpivotPeriods(grid: Grid, notes: string[]): Promise<Grid> {
  const wide = grid.columns.some(isDateColumn) ? undefined : findPeriods(grid);
  if (!wide) return grid;
  const { table, columns } = grid;
  const { headers, found, skip } = wide;
  if (table.rowCount * found.length > MAX_ROWS) {
    const limit = MAX_ROWS.toLocaleString('en');
    throw new FileError(
      'TOO_LARGE',
      `The sheet has more than the limit of ${limit} figures. Split it into smaller files.`,
    );
  }
  const periodic = new Set(found.map(({ index }) => index));
  const others = [...headers.keys()].filter(
    (index) => !periodic.has(index) && headers[index] && !TOTAL.test(headers[index]),
  );
  const namesMeasures = ({ index, values }: Column): boolean =>
    !periodic.has(index) && values.filled.filter(isMeasure).length > values.filled.length / 3;
  const measureAt = found[0]?.measure === '' ? (columns.find(namesMeasures)?.index ?? -1) : -1;
  const own = others.filter((index) => index !== measureAt);

  async function* dataRows(): AsyncGenerator<Row> {
    for await (const row of table.rows()) if (row.number > skip) yield row;
  }
  const products = await gatherProducts(dataRows(), own, measureAt);
  const named =
    measureAt < 0
      ? found.map(({ measure }) => measure)
      : products.flatMap(({ byMeasure }) => [...byMeasure.keys()]);
  const measures = [...new Map(named.map((measure) => [headerKey(measure), measure])).values()].slice(
    0,
    MAX_MEASURES,
  );
  const periods = [...Map.groupBy(found, ({ period }) => period)];

  function* longRows(): Generator<Row> {
    for (const { number, own: labels, byMeasure } of products) {
      for (const [period, parts] of periods) {
        const figures = measures.map((measure) => {
          const part =
            measureAt < 0 ? parts.find((each) => headerKey(each.measure) === headerKey(measure)) : parts[0];
          return byMeasure.get(measureAt < 0 ? '' : measure)?.[part?.index ?? -1] ?? '';
        });
        if (!figures.every((cell, at) => isMissing(cell) || isPrice[at]))
          yield { number, cells: [...labels, period, ...figures] };
      }
    }
  }
  // A price stands in periods without a record too, such as those still to come.
  const isPrice = measures.map((measure) => PLAIN_SALES.price.includes(headerKey(measure)));
  // Bare figures are units, unless a pivot table's corner says what they are.
  const corner = table.overHeader.find(isMeasure) ?? 'Units';
  let rowCount = 0;
  for (const rows = longRows(); !rows.next().done;) rowCount++;
  const long: Table = {
    ...table,
    headers: [
      ...own.map((index) => headers[index] ?? ''),
      periodHeading(headers, found),
      ...measures.map((measure) => measure || corner),
    ],
    rowCount,
    rows: () => Readable.from(longRows()),
  };
  notes.push(
    `The sheet has columns for ${periods.length} periods, and is read as a row for each product and period.`,
  );
  return gridOf(long);
}
