// "Decimal text" is a number as the API writes it: digits, perhaps a minus, and a point.

export function isDecimalText(text: string): boolean {
  return /^-?\d+(\.\d+)?$/.test(text);
}

function decimalMark(locale?: string): string {
  return (1.5).toLocaleString(locale, { numberingSystem: 'latn' }).charAt(1);
}

const GROUPED = /^[1-9]\d{0,2}(?:([.,])\d{2,3})?(?:\1\d{2,3})*$/;

/**
 * Reads a number as people type it, with either decimal mark: "12,50", "1.234,5", "$1,234.50". Only a lone mark
 * before exactly three digits ("1,200") is read by the locale. Null when it is no number.
 */
export function readDecimal(typed: string, locale?: string): string | null {
  const bare = typed
    .normalize('NFKC')
    .replace(/[\s'’%\p{Sc}]/gu, '')
    .replace('−', '-');
  const [, sign = '', digits] = /^(?:\+|(-))?([\d.,]*\d[\d.,]*)$/.exec(bare) ?? [];
  if (digits === undefined) return null;
  const [, head = digits, mark, tail = ''] = /^(.*)([.,])(\d*)$/.exec(digits) ?? [];
  const groupsOnly =
    mark &&
    tail.length === 3 &&
    GROUPED.test(digits) &&
    (head.includes(mark) || mark !== decimalMark(locale));
  if (groupsOnly) return sign + digits.replace(/\D/g, '');
  const wellGrouped = GROUPED.test(head) && /\d{3}$/.test(head) && !head.includes(mark ?? '');
  if (/\D/.test(head) && !wellGrouped) return null;
  const whole = head.replace(/\D/g, '').replace(/^0+(?=\d)/, '') || '0';
  return `${sign}${whole}${tail && `.${tail}`}`;
}

/** Decimal text as a field shows it. Other text stays as it was typed. */
export function showDecimal(text: string, locale?: string): string {
  return isDecimalText(text) ? text.replace('.', decimalMark(locale)) : text;
}

/** A float as decimal text, never with an exponent. */
export function toDecimalText(value: number, significantDigits = 17): string {
  return value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: significantDigits });
}
