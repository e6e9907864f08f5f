import {
  type Cell,
  cellText,
  isMissing,
  NumberSurvey,
  parseNumber,
  provenMark,
  quoteCell,
  type Row,
} from '@rungs/tabular';

const EXAMPLES = 3;
const MAX_EXAMPLE_LENGTH = 40;

/** `8.4E+11`: a spreadsheet has taken a long code for a number, and its last digits are gone. */
export function isRoundedCode(text: string): boolean {
  return /^\d(?:[.,]\d+)?E\+\d\d$/.test(text);
}

export function roundedCodeMessage(text: string): string {
  return `${quoteCell(text)} is a long code that a spreadsheet has rounded, so it names no product. Export the file again, and keep the column as text.`;
}

export function withoutPercentSign(cell: Cell | undefined): Cell | undefined {
  return typeof cell === 'string' ? cell.replace(/ ?%(?: (?:off|discount|rabatt|korting))? *$/i, '') : cell;
}

/** What the sampled rows of a file hold in one column. */
export class ColumnValues {
  /** For each of those rows. Empty where it has no value. */
  readonly texts: string[];
  readonly byRow: (number | null)[];
  /** Without the empty rows. */
  readonly filled: string[];
  readonly numbers: number[];
  readonly hasCurrencySign: boolean;

  constructor(rows: Row[], index: number) {
    const cells = rows.map(({ cells }) => (isMissing(cells[index]) ? '' : withoutPercentSign(cells[index])));
    const survey = new NumberSurvey();
    for (const cell of cells) survey.add(cell, 0);
    const comma = provenMark([survey]) === ',';
    this.texts = rows.map((row, at) => (cells[at] === '' ? '' : cellText(row.cells[index])));
    this.filled = this.texts.filter((text) => text !== '');
    this.byRow = cells.map((cell) => {
      const written = parseNumber(cell);
      return (comma ? written?.withComma : (written?.withPoint ?? written?.withComma)) ?? null;
    });
    this.numbers = this.byRow.filter((value) => value !== null);
    this.hasCurrencySign = cells.some((cell) => parseNumber(cell)?.currency !== undefined);
  }

  get isNumeric(): boolean {
    return this.numbers.length > this.filled.length / 2;
  }

  /** Numbers other than zero, which shops write into columns that they do not use. */
  get figures(): number {
    return this.isNumeric ? this.numbers.filter((value) => value !== 0).length : 0;
  }

  /** Written like an amount: `45.00`, `7,5`. */
  get hasDecimals(): boolean {
    return this.isNumeric && this.filled.some((text) => /\d[.,]\d\d?(?!\d)/.test(text));
  }

  /** Only ones and zeros, which mostly stand for yes and no. */
  get isFlag(): boolean {
    return this.filled.every((text) => text === '0' || text === '1');
  }

  /** Whole numbers, as a count would be. */
  get isWhole(): boolean {
    return this.isNumeric && !this.hasCurrencySign && this.numbers.every(Number.isInteger);
  }

  get roundedCodes(): number {
    return this.filled.filter(isRoundedCode).length;
  }

  get distinct(): number {
    return new Set(this.filled).size;
  }

  /** A few values to show beside a question, zeros last. */
  get examples(): string[] {
    const telling = this.texts.filter((text, at) => text !== '' && this.byRow[at] !== 0);
    return [...new Set([...telling, ...this.filled])]
      .slice(0, EXAMPLES)
      .map((text) => cellText(text.slice(0, MAX_EXAMPLE_LENGTH)));
  }
}
