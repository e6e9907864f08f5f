import { isCurrency } from '@rungs/pricing-core';
import { headerKey, type Row, type Table } from '@rungs/tabular';
import { ColumnValues } from './column-values.ts';
import { englishKeys, wordingOf } from './heading-words.ts';

/** Enough to tell what a column holds, and a small part of the time that a large file takes. */
const SAMPLE_ROWS = 5000;
const SAMPLE_CELLS = 300_000;
const MAX_HEADING_LENGTH = 200;

/** What a pivot table puts before a field's name. */
export const AGGREGATE =
  /^(?:sum|average|summe|mittelwert|somme|moyenne|suma|promedio|somma|media|som|soma) (?:of|von|de|di|van|-) /i;

export class Column {
  readonly index: number;
  readonly heading: string;
  /** Named by the heading, as in "Price (EUR)". */
  readonly currency: string | undefined;
  /** The whole heading as `headerKey` gives it, then without what only qualifies it, then in English. */
  readonly keys: [string, ...string[]];
  /** The heading's words in English, with spaces between them. */
  readonly english: string;
  readonly #sample: Row[];
  #values: ColumnValues | undefined;

  constructor(fullHeading: string, index: number, sample: Row[]) {
    const heading = fullHeading.slice(0, MAX_HEADING_LENGTH);
    const [, stem = '', code = ''] = /^(.+?)[\s_([]+(?:in )?([a-z]{3})[)\]]?$/i.exec(heading) ?? [];
    const sign = { '€': 'EUR', '£': 'GBP' }[/[€£]/.exec(heading)?.[0] ?? ''];
    const named = isCurrency(code.toUpperCase()) ? code.toUpperCase() : undefined;
    const qualified = heading.replace(AGGREGATE, '');
    const bare = (named === undefined ? heading.replace(/[([].*[)\]]$/, '') : stem).replace(AGGREGATE, '');
    const whole = wordingOf(qualified);
    const english = [whole, ...(bare === qualified ? [] : [wordingOf(bare)])].flatMap(englishKeys);
    this.index = index;
    this.heading = heading;
    this.currency = named ?? sign;
    this.keys = [headerKey(heading), ...new Set([headerKey(bare), ...english])];
    this.english = whole.words.join(' ');
    this.#sample = sample;
  }

  get values(): ColumnValues {
    return (this.#values ??= new ColumnValues(this.#sample, this.index));
  }

  /** Gives it a heading that it has in another language. */
  translate(key: string): void {
    this.keys.push(key);
  }

  /** Takes back a translation that belongs to another column. */
  disown(key: string): void {
    this.keys.splice(1, Infinity, ...this.keys.slice(1).filter((each) => each !== key));
  }

  isAny(headings: readonly string[]): boolean {
    return this.keys.some((key) => headings.includes(key));
  }

  matches(pattern: RegExp): boolean {
    return this.keys.some((key) => pattern.test(key));
  }
}

/** A table with its top rows at hand, so that columns can be judged by their values. */
export interface Grid {
  table: Table;
  columns: Column[];
  sample: Row[];
  /** The sample is the whole file. */
  complete: boolean;
}

export async function gridOf(table: Table): Promise<Grid> {
  const most = Math.min(SAMPLE_ROWS, SAMPLE_CELLS / table.headers.length);
  const sample: Row[] = [];
  // Copies: were the parser's own rows kept, V8 would expect all later ones to last too, and free them late.
  for await (const row of table.rows()) if (sample.push(structuredClone(row)) >= most) break;
  return withSample(table, sample, sample.length < most);
}

export function withSample(table: Table, sample: Row[], complete: boolean): Grid {
  const columns = table.headers.map((heading, index) => new Column(heading, index, sample));
  return { table, columns, sample, complete };
}

export function hasHeading({ columns }: Grid, ...anyOf: readonly string[]): boolean {
  return columns.some((column) => column.isAny(anyOf));
}
