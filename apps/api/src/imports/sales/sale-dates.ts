import {
  type Cell,
  cellText,
  type DateOrder,
  dateValue,
  dayOf,
  dayOfWeekNumber,
  parseDate,
  quoteCell,
  type WrittenDate,
} from '@rungs/tabular';
import type { SalesField } from '../reading/fields.ts';
import { wordingOf } from '../reading/heading-words.ts';
import type { SalesPeriod } from '../reading/options.ts';
import type { RowReader } from '../reading/row-reader.ts';

/** How a file's date column is to be read. */
export interface Calendar {
  /** The column counts periods, and gives no dates. */
  numbered: boolean;
  /** What the values or the heading say a row covers. */
  period: SalesPeriod | 'QUARTER' | undefined;
  /** A date is the last day of its period. */
  marksEnd: boolean;
  dayOfRow(reader: RowReader<SalesField>, cell: Cell | undefined): number | null;
}

function periodOfHeading(heading: string): SalesPeriod | undefined {
  if (/week|^w [ce]$/.test(heading)) return 'WEEK';
  return heading.includes('month') ? 'MONTH' : undefined;
}

export function createCalendar(
  heading: string,
  unit: WrittenDate['unit'],
  order: DateOrder | undefined,
  hasYear: boolean,
): Calendar {
  const key = wordingOf(heading).words.join(' ');
  const ofUnit = (
    {
      week: 'WEEK',
      month: 'MONTH',
      quarter: 'QUARTER',
      day: undefined,
      number: key === 'day' ? 'DAY' : undefined,
    } as const
  )[unit];
  const period = ofUnit ?? periodOfHeading(key);
  const inYear = unit === 'number' && hasYear && (period === 'WEEK' || period === 'MONTH');

  // Files are mostly sorted by date, so remembering one cell saves most of the parsing.
  let lastCell: Cell | undefined;
  let lastDate: WrittenDate | undefined;
  return {
    numbered: unit === 'number' && !inYear,
    period,
    marksEnd: unit === 'day' && /ending|end ?date|end$|^w e$/.test(key),
    dayOfRow(reader, cell) {
      const date = cell === lastCell ? lastDate : parseDate(cell);
      lastCell = cell;
      lastDate = date;
      if (cellText(cell) === '') return reader.fail('date', 'The date is missing.');
      if (!date) return reader.fail('date', `${quoteCell(cell)} is not a date.`);
      if (date.unit !== unit)
        return reader.fail('date', `${quoteCell(cell)} is not written like the column's other dates.`);
      const day = dateValue(date, order);
      if (day === undefined) {
        const rest = order === 'DAY_FIRST' ? 'day-first' : 'month-first';
        return reader.fail('date', `${quoteCell(cell)} is no date when read ${rest}, as the column is.`);
      }
      if (!inYear) return day;
      const year = Number(cellText(reader.cell('year')));
      const start = period === 'WEEK' ? dayOfWeekNumber(year, day) : dayOf(year, day, 1);
      return (
        (Number.isInteger(year) ? start : undefined) ??
        reader.fail('year', `The year has no such ${heading}.`)
      );
    },
  };
}
