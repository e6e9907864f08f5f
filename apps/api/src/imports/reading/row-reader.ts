import { isCurrency, type Wording } from '@rungs/pricing-core/internal';
import {
  type Cell,
  cellCode,
  cellText,
  isFilled,
  isMissing,
  numberValue,
  parseNumber,
  quoteCell,
  type Row,
} from '@rungs/tabular';
import { MAX_SKU_LENGTH } from '../../catalog/limits.ts';
import { withoutPercentSign } from './column-values.ts';
import type { Mapping } from './columns.ts';
import type { CurrencyClues } from './currency.ts';
import { addError, addWarning, type Findings } from './findings.ts';
import type { Column } from './grid.ts';
import type { Marks } from './number-columns.ts';

/** What every row of a file is read with. */
export interface Reading<Field extends string> {
  mapping: Mapping<Field | 'sku' | 'currency'>;
  marks: Marks<Field>;
  width: number;
  currency: string | null;
  findings: Findings;
}

/** Reads the cells of one row by field. A bad cell is recorded and read as null, so that all of them get reported. */
export class RowReader<Field extends string> {
  readonly row: Row;
  failed = false;
  readonly #reading: Reading<Field>;
  #sign: string | null = null;
  #ofHeading: string | undefined;

  constructor(reading: Reading<Field>, row: Row) {
    this.#reading = reading;
    this.row = row;
    if (row.cells.length > reading.width && row.cells.slice(reading.width).some(isFilled)) {
      this.fail(
        null,
        'The row has more cells than the header. Put quotes around values that hold the separator.',
      );
    }
  }

  has(field: Field): boolean {
    return this.#reading.mapping[field] !== undefined;
  }

  cell(field: Field | 'currency'): Cell | undefined {
    const column = this.#reading.mapping[field]?.[0];
    return column && this.row.cells[column.index];
  }

  /** Empty when the row has none. */
  sku(read: (cell: Cell | undefined) => string = cellCode): string {
    const parts = (this.#reading.mapping.sku ?? []).map(({ index }) => read(this.row.cells[index]));
    const sku = parts.includes('') ? '' : parts.join('/');
    if (sku.length > MAX_SKU_LENGTH)
      this.fail('sku', `A SKU can be at most ${MAX_SKU_LENGTH} characters long.`);
    else if (/\p{Cc}/u.test(sku)) this.fail('sku', 'A SKU cannot hold control characters.');
    return sku;
  }

  /** The sum of the field's columns, as of a stock at several locations. Null if all are empty. */
  total(field: Field): number | null {
    let sum: number | null = null;
    for (const column of this.#reading.mapping[field] ?? []) {
      const value = this.number(field, column);
      if (value !== null) sum = (sum ?? 0) + value;
    }
    return sum;
  }

  /** Null for an empty cell. */
  number(field: Field, column: Column | undefined = this.#reading.mapping[field]?.[0]): number | null {
    if (!column) return null;
    const raw = this.row.cells[column.index];
    const cell = field.endsWith('Percent') ? withoutPercentSign(raw) : raw;
    if (isMissing(cell)) return null;
    const written = parseNumber(cell);
    const value = written && numberValue(written, this.#reading.marks[field]);
    if (value === undefined) {
      const mark = this.#reading.marks[field] === ',' ? 'comma' : 'point';
      return this.fail(
        field,
        `${quoteCell(cell)} is not a number${written ? ` with a decimal ${mark}` : ''}.`,
        column.heading,
      );
    }
    const sign = written?.currency ?? this.#sign;
    if (this.#sign !== null && sign !== this.#sign) return this.fail(field, 'The row mixes two currencies.');
    const ofHeading = column.currency ?? this.#ofHeading;
    if (this.#ofHeading !== undefined && ofHeading !== this.#ofHeading) {
      return this.fail(field, 'The row mixes two currencies.');
    }
    this.#sign = sign;
    this.#ofHeading = ofHeading;
    return value;
  }

  /** Call it after reading the amounts. */
  currency(cell = this.cell('currency')): CurrencyClues {
    const written = cellText(cell).toUpperCase();
    const isSign = /^\p{Sc}$/u.test(written);
    if (written !== '' && !isSign && !isCurrency(written)) {
      this.fail('currency', `${quoteCell(cell)} is not a currency code such as USD.`);
    }
    const stated = isCurrency(written) ? written : (this.#ofHeading ?? this.#reading.currency);
    return { stated, sign: isSign ? written : this.#sign };
  }

  fail(field: Field | 'sku' | 'currency' | null, message: Wording, heading = this.#heading(field)): null {
    addError(this.#reading.findings, this.row.number, heading, message, this.failed ? 0 : 1);
    this.failed = true;
    return null;
  }

  warn(field: Field | 'sku', message: Wording): void {
    addWarning(this.#reading.findings, this.row.number, this.#heading(field), message);
  }

  #heading(field: Field | 'sku' | 'currency' | null): string | null {
    return (field && this.#reading.mapping[field]?.[0]?.heading) ?? null;
  }
}
