import { cellText, type Cell } from '../cell.ts';
import { dayOf, dayOfSerial, dayOfWeekNumber, FIRST_DAY, LAST_DAY } from './calendar.ts';
import { monthOfName } from './month-names.ts';

export type DateOrder = 'DAY_FIRST' | 'MONTH_FIRST';

/**
 * A date as written, in days since 1970-01-01. A reading is absent where no such date exists.
 * A time zone after the time is not applied: the day is the one that the shop wrote.
 */
export interface WrittenDate {
  dayFirst: number | undefined;
  monthFirst: number | undefined;
  /** What it names. A `number` counts periods, as in "week 12", and its readings are that count. */
  unit: 'day' | 'week' | 'month' | 'quarter' | 'number';
  /** Minutes after midnight, or 0 without a time. */
  minutes: number;
}

const TIME =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]\.?m\.?)? ?(?:[a-z]{1,4})? ?(?:[-+]\d\d?:?\d{0,2})?$/i;
const WEEKDAY = /^(?!month)(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const WEEK = 'week|wk|w|kw|woche|semaine|semana|sem|settimana|sett|s';
const COUNTED = new RegExp(String.raw`^(?:${WEEK}|period|p|day|month)\.? ?(\d{1,4})$`, 'i');
/** `2027-W09` and `KW 9/2027`. */
const withYear = (name: string, count: string): RegExp[] => [
  new RegExp(String.raw`^(?<year>\d{4})[-/ ]?(?:${name})\.? ?(?<count>${count})$`, 'i'),
  new RegExp(String.raw`^(?:${name})\.? ?(?<count>${count}),?[-/. ](?<year>\d{4})$`, 'i'),
];
const WEEK_OF_YEAR = withYear(WEEK, String.raw`\d\d?`);
const QUARTER = withYear('q|t', '[1-4]');
/** Spreadsheet serials from 1954 to 2119. Smaller whole numbers count periods. */
const [FIRST_SERIAL, LAST_SERIAL] = [20_000, 80_000];
const LONGEST = 64;

export function parseDate(cell: Cell | undefined): WrittenDate | undefined {
  if (typeof cell === 'object')
    return cell.isDate ? fromFraction(cell.value) : fromNumber(cell.value, cell.serialOffset);
  const text = cellText(cell).normalize('NFKC').replace(/^'/, '');
  if (text.length > LONGEST) return undefined;
  if (/^\d+$|^\d{5,}[.,]\d+$|^\d+[.,]0$/.test(text)) return fromNumber(Number(text.replace(',', '.')));
  const time = TIME.exec(text);
  if (time && (Number(time[1]) > 24 || Number(time[2]) > 59)) return undefined;
  const date = fromText((time ? text.slice(0, time.index) : text).replace(WEEKDAY, '').trim());
  return date && time ? { ...date, minutes: Number(time[1]) * 60 + Number(time[2]) } : date;
}

/** Without an order, only a date that reads one way has a value. */
export function dateValue(
  { dayFirst, monthFirst }: WrittenDate,
  order: DateOrder | undefined,
): number | undefined {
  if (order !== undefined) return order === 'DAY_FIRST' ? dayFirst : monthFirst;
  return dayFirst === undefined || monthFirst === undefined || dayFirst === monthFirst
    ? (dayFirst ?? monthFirst)
    : undefined;
}

function certain(
  day: number | undefined,
  unit: WrittenDate['unit'] = 'day',
  minutes = 0,
): WrittenDate | undefined {
  return day === undefined ? undefined : { dayFirst: day, monthFirst: day, unit, minutes };
}

function fromFraction(days: number): WrittenDate | undefined {
  // Rounded to the second, as a midnight that was calculated can be stored as 23:59:59.999.
  const seconds = Math.round(days * 86_400);
  const day = Math.floor(seconds / 86_400);
  if (day < FIRST_DAY || day > LAST_DAY) return undefined;
  return certain(day, 'day', Math.floor((seconds - day * 86_400) / 60));
}

function fromNumber(value: number, serialOffset = 0): WrittenDate | undefined {
  if (value >= FIRST_SERIAL && value < LAST_SERIAL) return fromFraction(dayOfSerial(value + serialOffset));
  if (!Number.isInteger(value) || value < 0) return undefined;
  if (value < FIRST_SERIAL) return certain(value, 'number');
  return certain(dayOf(Math.floor(value / 10_000), Math.floor(value / 100) % 100, value % 100));
}

function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length !== 2) return year;
  return year + (year < 69 ? 2000 : 1900);
}

function fromText(text: string): WrittenDate | undefined {
  const week = WEEK_OF_YEAR.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  if (week) return certain(dayOfWeekNumber(Number(week.year), Number(week.count)), 'week');
  const quarter = QUARTER.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  if (quarter) return certain(dayOf(Number(quarter.year), 3 * Number(quarter.count) - 2, 1), 'quarter');
  const counted = COUNTED.exec(text);
  if (counted) return certain(Number(counted[1]), 'number');

  const parts = text
    .replace(/(?<=\d)(?:st|nd|rd|th|er)\b| (?:de|of)(?= )/gi, '')
    .split(/[-/., 年月日]+/)
    .filter((part) => part !== '');
  const numbers = parts.filter((part) => /^\d{1,4}$/.test(part));
  const words = parts.filter((part) => !numbers.includes(part));
  if (words.length === 0) return fromDigits(numbers);
  const month = words.length === 1 ? monthOfName(words.join('')) : undefined;
  return month === undefined ? undefined : fromNamedMonth(month, numbers, /^\p{L}+-\d\d$/u.test(text));
}

function fromDigits([first = '', second = '', third, extra]: string[]): WrittenDate | undefined {
  const [a, b] = [Number(first), Number(second)];
  if (extra !== undefined) return undefined;
  if (third === undefined) return certain(first.length === 4 ? dayOf(a, b, 1) : dayOf(b, a, 1), 'month');
  if (first.length === 4) return certain(dayOf(a, b, Number(third)));
  const [dayFirst, monthFirst] = [dayOf(fullYear(third), b, a), dayOf(fullYear(third), a, b)];
  return (dayFirst ?? monthFirst) === undefined
    ? undefined
    : { dayFirst, monthFirst, unit: 'day', minutes: 0 };
}

/** `Mar-24` is how spreadsheets show a month, whereas `Mar 24` is a day without its year. */
function fromNamedMonth(month: number, numbers: string[], hyphenated: boolean): WrittenDate | undefined {
  const [first = '', second, extra] = numbers;
  if (extra !== undefined) return undefined;
  if (first === '') return certain(month, 'number');
  if (second === undefined)
    return certain(dayOf(hyphenated ? fullYear(first) : Number(first), month, 1), 'month');
  const [year, day] = first.length === 4 ? [first, second] : [second, first];
  return certain(dayOf(fullYear(year), month, Number(day)));
}
