import Table from 'cli-table3';
import type { JsonOption } from '../options.ts';

type Cell = string | number | null;

/** Titles and SKUs come from other people's files, and must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}+/gu, ' ').trim();

export const toJson = (value: unknown): string => JSON.stringify(value, null, 2);

/** Prints the result as JSON for a script, or `describe`'s paragraphs for a person. */
export function print<T>({ json }: JsonOption, result: T, describe: (result: T) => (string | false)[]): void {
  const text = json ? toJson(result) : describe(result).filter(Boolean).join('\n\n');
  if (text) console.log(text);
}

export function formatNumber(value: number, decimals = 0): string {
  return value.toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export const count = (number: number, noun: string): string =>
  `${formatNumber(number)} ${noun}${number === 1 ? '' : 's'}`;

export const bullets = (lines: string[]): string => lines.map((line) => `- ${printable(line)}`).join('\n');

const BORDERS = ['top', 'bottom'].flatMap((edge) => [edge, `${edge}-mid`, `${edge}-left`, `${edge}-right`]);
const NO_LINES = Object.fromEntries(
  [...BORDERS, 'left', 'left-mid', 'mid', 'mid-mid', 'right', 'right-mid'].map((name) => [name, '']),
);

/** Columns of numbers are set flush right. Pass no heads for a list of labelled values. */
export function table(heads: string[], rows: Cell[][]): string {
  const isNumeric = (cell: Cell | undefined): boolean => typeof cell !== 'string' || /^[\d,.]+$/.test(cell);
  const layout = new Table({
    head: heads,
    colAligns: heads.map((_, column) => (rows.every((row) => isNumeric(row[column])) ? 'right' : 'left')),
    chars: { ...NO_LINES, middle: '   ' },
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0 },
  });
  for (const row of rows) {
    layout.push(row.map((cell) => (typeof cell === 'number' ? formatNumber(cell) : printable(cell ?? ''))));
  }
  return layout.toString().replace(/ +$/gm, '');
}

export const percent = (share: number): string => `${formatNumber(100 * share, 1)}%`;
