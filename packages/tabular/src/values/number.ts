import { cellText, type Cell } from '../cell.ts';

export type DecimalMark = '.' | ',';

/** A number as written. A reading is absent where the text is no number under that decimal mark. */
export interface WrittenNumber {
  withPoint: number | undefined;
  withComma: number | undefined;
  /** The currency sign or code beside it. */
  currency: string | undefined;
}

const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency'));
const UNIT = String.raw`[A-Z]{0,3}\p{Sc}|[A-Za-z]{3}|kr\.?|Kr\.?|zł|Kč|Ft|Fr\.|Rs\.?|Rp|RM|KD|R|円|元|units?|pieces?|pc|ea`;
const SIGN = '[-+−–]?';
const DECORATED = new RegExp(
  String.raw`^(${SIGN})(?:(${UNIT}) ?)?(${SIGN}) ?([.,]?\d(?:[\d.,'’ ]*\d)?(?:[eE][-+]?\d+)?)(?:[.,][-–]?)? ?(${UNIT})?(-?)$`,
  'u',
);
const COUNT_WORD = /^(?:pcs?|pieces?|units?|ea|stk)$/i;
const readings = (group: string, mark: string): RegExp =>
  // Groups of three, or the Indian lakh: 12,34,567.
  new RegExp(
    String.raw`^(\d*|[1-9]\d{0,2}(?:[${group}'’ ]\d{3})+|[1-9]\d?(?:,\d\d)+${group}\d{3})(?:${mark}(\d+))?([eE][-+]?\d+)?$`,
  );
const WITH_POINT = readings(',', '\\.');
const WITH_COMMA = readings('.', ',');
const LONGEST = 64;

/** Reads the text both ways: `1,200` is 1200 with a decimal point and 1.2 with a decimal comma. */
export function parseNumber(cell: Cell | undefined): WrittenNumber | undefined {
  if (typeof cell === 'object') return cell.isDate ? undefined : either(cell.value);
  if (cell === undefined) return undefined;
  if (/^\d{1,15}$/.test(cell)) return either(Number(cell));
  if (/^\d{1,15}\.\d\d?$/.test(cell))
    return { withPoint: Number(cell), withComma: undefined, currency: undefined };

  const text = cellText(cell).normalize('NFKC').replace(/^'/, '');
  const inBrackets = /^\((.*)\)$/.exec(text)?.[1];
  const match = text.length > LONGEST ? null : DECORATED.exec(inBrackets?.trim() ?? text);
  if (!match) return undefined;
  const [, outer = '', before, inner = '', digits = '', after, trailing = ''] = match;
  const signs = outer + inner + trailing + (inBrackets === undefined ? '' : '-');
  const unit = before ?? after;
  const currency = unit === undefined || COUNT_WORD.test(unit) ? undefined : unit;
  const isCode = currency !== undefined && /^[a-z]{3}$/i.test(currency);
  if (signs.length > 1 || (isCode && !CURRENCY_CODES.has(currency.toUpperCase()))) return undefined;

  const sign = signs === '' || signs === '+' ? 1 : -1;
  const [withPoint, withComma] = [read(WITH_POINT, digits, sign), read(WITH_COMMA, digits, sign)];
  if (withPoint === undefined && withComma === undefined) return undefined;
  return { withPoint, withComma, currency: isCode ? currency.toUpperCase() : currency };
}

/** Without a mark, only a number that reads one way has a value. */
export function numberValue(
  { withPoint, withComma }: WrittenNumber,
  mark: DecimalMark | undefined,
): number | undefined {
  if (mark !== undefined) return mark === '.' ? withPoint : withComma;
  return withPoint === undefined || withComma === undefined || withPoint === withComma
    ? (withPoint ?? withComma)
    : undefined;
}

function either(value: number): WrittenNumber {
  return { withPoint: value, withComma: value, currency: undefined };
}

function read(pattern: RegExp, digits: string, sign: number): number | undefined {
  const match = pattern.exec(digits);
  if (!match) return undefined;
  const [, whole = '', fraction = '0', exponent = ''] = match;
  // Nobody groups the digits before an exponent, so 1.234e3 reads one way only.
  if (exponent !== '' && /\D/.test(whole)) return undefined;
  const value = Number(`${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
  return Number.isFinite(value) ? sign * value + 0 : undefined;
}
