import { cellText, type Cell } from '../cell.ts';
import { headerKey } from '../find-header.ts';

const YES = new Set([
  '1',
  'true',
  'yes',
  'y',
  't',
  'instock',
  'available',
  'ja',
  'wahr',
  'oui',
  'vrai',
  'si',
  'sim',
  'vero',
  'verdadero',
  'waar',
]);
const NO = new Set([
  '0',
  'false',
  'no',
  'n',
  'f',
  'outofstock',
  'soldout',
  'nein',
  'falsch',
  'non',
  'faux',
  'nee',
  'nao',
  'falso',
  'onwaar',
]);

/** A yes or a no, in the words that shops and spreadsheets use. */
export function parseFlag(cell: Cell | undefined): boolean | undefined {
  const text = cellText(cell);
  if (/^[-\d.,]+$/.test(text)) return /^[01](?:[.,]0+)?$/.test(text) ? text.startsWith('1') : undefined;
  const word = headerKey(text);
  return YES.has(word) || NO.has(word) ? YES.has(word) : undefined;
}
