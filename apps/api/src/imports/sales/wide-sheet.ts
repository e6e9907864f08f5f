import { Readable } from 'node:stream';
import {
  type Cell,
  cellText,
  dayOf,
  isoDate,
  headerKey,
  isMissing,
  monthOfName,
  parseDate,
  type Row,
  type Table,
} from '@rungs/tabular';
import { Column, type Grid, gridOf } from '../reading/grid.ts';
import { headline, withMeasureColumn } from './measure-rows.ts';
import { checkFigureCount } from './product-columns.ts';
import { isDateColumn, isMeasure, PLAIN_SALES } from './sales-headings.ts';

/** A column of one period's figures. `measure` is empty where the heading names none. */
interface PeriodColumn {
  index: number;
  period: string;
  measure: string;
}

const TOTAL = /total|gesamt|summe|totaal/i;
/** A heading has at most this many words; more would only be slow to try. */
const MAX_WORDS = 8;
const MAX_MEASURES = 20;

/** The text as a date column would hold it. A month without its year is a numbered period. */
function asPeriod(text: string): string | undefined {
  const bare = text.replace(/^(?:w\/[ce]|week (?:of|ending|commencing|starting))\s*/i, '');
  const month = monthOfName(bare);
  if (month !== undefined && !/\d/.test(bare)) return `month ${month}`;
  return parseDate(bare) || dayWithoutYear(bare) ? bare : undefined;
}

/** "2-Mar" and "Mar 2", as a spreadsheet shows a date by default. */
function dayWithoutYear(text: string): { month: number; day: number } | undefined {
  const [, before, name = '', after] = /^(\d\d?)?[-. ]*(\p{L}{3,9})\.?(?: (\d\d?))?$/u.exec(text) ?? [];
  const [month, day] = [monthOfName(name), Number(before ?? after)];
  return month !== undefined && day >= 1 && day <= 31 && !(before && after) ? { month, day } : undefined;
}

/** Headings without a year run on past New Year: "Dec" is followed by month 13, and days end in the latest year past. */
function inSequence(periods: string[]): string[] {
  const days = periods.flatMap((period) => dayWithoutYear(period) ?? []);
  if (days.length === periods.length) {
    let next = Math.floor(Date.now() / 86_400_000) + 1;
    let year = new Date().getUTCFullYear();
    const dated = days.toReversed().map(({ month, day }) => {
      while ((dayOf(year, month, day) ?? dayOf(year, month, 28) ?? 0) >= next && year > 2000) year--;
      next = dayOf(year, month, day) ?? next;
      return isoDate(next);
    });
    return dated.toReversed();
  }
  const counts = periods
    .map((period) => parseDate(period))
    .map((date) => (date?.unit === 'number' ? date.dayFirst : NaN));
  const restart = counts.findIndex((count, at) => count === 1 && [12, 52, 53].includes(counts[at - 1] ?? 0));
  return restart < 0
    ? periods
    : periods.map((period, at) =>
        at < restart ? period : String((counts[at] ?? 0) + (counts[restart - 1] ?? 0)),
      );
}

/** "2027-03-01 Units", "Price (Wk 9)", or a period alone. */
function splitHeading(heading: string, index: number): PeriodColumn | undefined {
  const whole = asPeriod(heading);
  if (whole !== undefined) return { index, period: whole, measure: '' };
  const parts = heading.split(/[\s_:|()[\]]+/).filter((part) => /[\p{L}\p{N}%]/u.test(part));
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
  const firstRow = sample[0]?.cells.map(cellText) ?? [];
  // An upper header row has merged or repeated cells. Without those, the next row is data.
  const isUpper =
    new Set(table.headers.filter(Boolean)).size < Math.max(table.headers.length, firstRow.length);
  const readings = [
    { headers: joinRows(table.overHeader, table.headers), skip: 0 },
    { headers: isUpper ? joinRows(table.headers, firstRow) : [], skip: sample[0]?.number ?? 0 },
  ].map((each) => ({ ...each, found: periodColumns(each.headers).filter(({ measure }) => measure !== '') }));
  const single = { headers: table.headers, skip: 0, found: periodColumns(table.headers) };
  return [...(sample.some(headline) ? [] : readings), single].find(({ found }) => found.length > 0);
}

function periodHeading(headings: string[], [first]: PeriodColumn[]): string {
  const heading = headings[first?.index ?? 0] ?? '';
  if (/w\/e|ending/i.test(heading)) return 'Week ending';
  if (/^(?:w|kw|s(?!ep))/i.test(first?.period ?? '')) return 'Week';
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
  naming: number[],
  measureAt: number,
): Promise<ProductRows[]> {
  const products: ProductRows[] = [];
  const open = new Map<string, ProductRows>();
  for await (const { number, cells } of rows) {
    const labels = own.map((index) => cells[index] ?? '');
    const key = naming.map((index) => cellText(cells[index])).join('\t');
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

/** Turns a sheet with a column for each period into a row for each. Any other table comes back as it is. */
export async function unpivotPeriods(given: Grid, notes: string[]): Promise<Grid> {
  const wide = given.columns.some(isDateColumn) ? undefined : findPeriods(given);
  if (!wide) return given;
  const grid = wide.found[0]?.measure === '' ? await withMeasureColumn(given) : given;
  const { table, columns } = grid;
  const { found, skip } = wide;
  const headers = wide.headers.with(0, wide.headers[0] || 'Product');
  checkFigureCount(table.rowCount * found.length);
  const periodic = new Set(found.map(({ index }) => index));
  const others = [...headers.keys()].filter(
    (index) => !periodic.has(index) && headers[index] && !TOTAL.test(headers[index]),
  );
  const namesMeasures = ({ index, values }: Column): boolean =>
    !periodic.has(index) && values.filled.filter(isMeasure).length > values.filled.length / 3;
  const measureAt = found[0]?.measure === '' ? (columns.find(namesMeasures)?.index ?? -1) : -1;
  const own = others.filter((index) => index !== measureAt);
  // A figure of its own, such as a running total, differs between the rows of one product.
  const naming = own.filter((index, at) => {
    const column = columns[index];
    return at === 0 || !column?.values.isNumeric || column.isAny(PLAIN_SALES.sku);
  });

  async function* dataRows(): AsyncGenerator<Row> {
    for await (const row of table.rows()) if (row.number > skip) yield row;
  }
  const products = await gatherProducts(dataRows(), own, naming, measureAt);
  const named =
    measureAt < 0
      ? found.map(({ measure }) => measure)
      : products.flatMap(({ byMeasure }) => [...byMeasure.keys()]);
  const measures = [...new Map(named.map((measure) => [headerKey(measure), measure])).values()].slice(
    0,
    MAX_MEASURES,
  );
  const byPeriod = Map.groupBy(found, ({ period }) => period);
  const names = inSequence([...byPeriod.keys()]);
  const periods = [...byPeriod.values()].map((parts, at) => [names[at] ?? '', parts] as const);
  if (dayWithoutYear(found[0]?.period ?? ''))
    notes.push(
      `The headings have no year, and are taken to run from ${names[0] ?? ''} to ${names.at(-1) ?? ''}.`,
    );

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
  const isPrice = measures.map((measure) => new Column(measure, 0, []).isAny(PLAIN_SALES.price));
  // Bare figures are units, unless they are marked as money or a pivot table's corner says what they are.
  const isMoney = found.some(({ index }) => columns[index]?.values.hasCurrencySign);
  const corner = table.overHeader.find(isMeasure) ?? (isMoney ? 'Revenue' : 'Units');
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
