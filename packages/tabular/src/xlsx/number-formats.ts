import type { NumericCell } from '../cell.ts';
import { dayOfSerial, isoDate } from '../values/calendar.ts';
import type { Archive } from './archive.ts';

/** What a cell's style says about its number. */
export interface NumberFormat {
  isDate: boolean;
  /** A format such as `00000` pads a code to this many digits. */
  digits: number;
}

/** Ranges of the built-in formats that show a date (ECMA-376, part 1, 18.8.30). */
const BUILT_IN_DATES = [
  [14, 17],
  [22, 22],
  [27, 31],
  [34, 36],
  [50, 58],
] as const;
const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;

/** The format of each cell style, by its index. */
export async function readNumberFormats(archive: Archive, path: string): Promise<NumberFormat[]> {
  const codes = new Map<number, string>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  await archive.read(path, {
    open: (name, { numFmtId, formatCode = '' }) => {
      const id = Number(numFmtId);
      if (name === 'numFmt') codes.set(id, formatCode.slice(0, 255));
      else if (name === 'cellXfs') inCellStyles = true;
      else if (name === 'xf' && inCellStyles) formats.push(describeFormat(id, codes.get(id)));
    },
    close: (name) => {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}

function describeFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined)
    return { isDate: BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to), digits: 0 };
  const withoutLiterals = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  return { isDate: /[dy]|mmm/i.test(withoutLiterals), digits: /^0+$/.test(code) ? code.length : 0 };
}

export function numericCell(
  stored: number,
  format: NumberFormat | undefined,
  from1904: boolean,
): NumericCell {
  if (format?.isDate && stored >= 0 && stored <= LAST_SERIAL) {
    const value = dayOfSerial(from1904 ? stored + DAYS_FROM_1900_TO_1904 : stored);
    return { value, text: isoDate(Math.floor(value)), isDate: true };
  }
  // Spreadsheets show 15 digits: the rest is noise from binary arithmetic, as in 19.990000000000002.
  const whole = Number.isInteger(stored);
  const value = whole ? stored : Number(stored.toPrecision(15));
  return {
    value,
    text: String(value).padStart(whole && value >= 0 ? (format?.digits ?? 0) : 0, '0'),
    isDate: false,
    ...(from1904 && { serialOffset: DAYS_FROM_1900_TO_1904 }),
  };
}
