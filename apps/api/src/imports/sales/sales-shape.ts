import { monthStart } from '@rungs/tabular';
import type { ReadingOptions, SalesLayout, SalesPeriod } from '../reading/options.ts';
import type { Calendar } from './sale-dates.ts';
import type { LineGroup, SalesLine } from './sales-lines.ts';

/** What one row of totals covers: so many days, or so many calendar months. */
export interface PeriodLength {
  count: number;
  unit: 'day' | 'month';
}

export interface SalesShape {
  layout: SalesLayout;
  length: PeriodLength;
  /** Nothing in the file shows the length. */
  assumed: boolean;
  /** A product often has several rows for one date: by shop, say. */
  oftenRepeats: boolean;
  /** A period of totals without a row had no sales. Otherwise nothing is known of it. */
  omitsQuiet: boolean;
}

export interface ShapeClues {
  calendar: Calendar;
  /** An order column, or times of day. */
  namesOrders: boolean;
  layout: SalesLayout | null | undefined;
  period: SalesPeriod | null | undefined;
  missingPeriods: ReadingOptions['missingPeriods'];
}

const LENGTHS: Record<SalesPeriod | 'QUARTER', PeriodLength> = {
  DAY: { count: 1, unit: 'day' },
  WEEK: { count: 7, unit: 'day' },
  MONTH: { count: 1, unit: 'month' },
  QUARTER: { count: 3, unit: 'month' },
};
const FEW_UNITS = 3;
const FEWEST_TO_JUDGE = 6;
const FEWEST_DAYS = 3;
export const DAYS_PER_MONTH = 365.25 / 12;

export function judgeShape(groups: Iterable<LineGroup>, clues: ShapeClues): SalesShape {
  const gaps = new Map<number, number>();
  let [dates, repeated] = [0, 0];
  let [onlyReturns, zeros, small] = [true, 0, 0];
  const distinctDays = new Set<number>();
  let previous: SalesLine | undefined;
  for (const group of groups) {
    const [line] = group;
    dates++;
    distinctDays.add(line.day);
    if (group.length > 1) repeated++;
    onlyReturns &&= group.every(({ units }) => units < 0);
    const sold = group.reduce((sum, { units }) => sum + units, 0);
    if (sold === 0) zeros++;
    else if (sold <= FEW_UNITS) small++;
    if (previous?.product === line.product)
      gaps.set(line.day - previous.day, (gaps.get(line.day - previous.day) ?? 0) + 1);
    previous = line;
  }

  const { calendar } = clues;
  const named = clues.period ?? calendar.period;
  const length = named
    ? LENGTHS[named]
    : calendar.numbered
      ? undefined
      : lengthOfGaps(gaps, [...distinctDays]);
  const daily = !calendar.numbered && (length === undefined || length === LENGTHS.DAY);
  const oftenRepeats = repeated > dates / 10;
  const looksLikeOrders = clues.namesOrders || (daily && (oftenRepeats || onlyReturns));
  const layout = calendar.numbered
    ? undefined
    : (clues.layout ?? (!named && looksLikeOrders ? 'ORDER_LINES' : undefined));
  // Where many periods sell only a few units, some must sell none. If those are not there, the report left them out.
  // A few zeros prove nothing: a sale and a return can cancel out.
  const lacksZeros =
    dates >= (daily ? FEWEST_DAYS : FEWEST_TO_JUDGE) && small >= dates / 10 && zeros <= small / 10;
  return {
    layout: layout ?? 'PERIOD_TOTALS',
    length: length ?? (calendar.numbered ? LENGTHS.WEEK : LENGTHS.DAY),
    assumed: length === undefined,
    oftenRepeats,
    omitsQuiet:
      !calendar.numbered &&
      (clues.missingPeriods ? clues.missingPeriods === 'NO_SALES' : !clues.layout && lacksZeros),
  };
}

/**
 * The period that some step between a product's dates equals, and that nine in ten are a multiple of: the rest are
 * gaps. Undefined where the dates are too scattered to show one.
 */
function lengthOfGaps(gaps: Map<number, number>, days: number[]): PeriodLength | undefined {
  const steps = [...gaps];
  const total = steps.reduce((sum, [, count]) => sum + count, 0);
  const fits = (length: number, slack: number): boolean => {
    const regular = steps.filter(
      ([gap]) => Math.abs(gap - Math.max(1, Math.round(gap / length)) * length) <= slack,
    );
    return (
      regular.some(([gap]) => gap <= length + slack) &&
      regular.reduce((sum, [, count]) => sum + count, 0) >= 0.9 * total
    );
  };
  const monthLike =
    new Set(days.map((day) => day - monthStart(day))).size === 1 ||
    days.every((day) => monthStart(day + 1) > day);
  // One or two long steps are as likely to be gaps between shorter periods.
  const months = monthLike
    ? (total >= 4 ? [3, 1] : [1]).find((count) => fits(count * DAYS_PER_MONTH, 3.1))
    : undefined;
  if (months !== undefined) return { count: months, unit: 'month' };
  const weeks = (total >= 4 ? [28, 14, 7] : [7]).find((count) => fits(count, 0));
  if (weeks !== undefined) return { count: weeks, unit: 'day' };
  return gaps.has(1) ? LENGTHS.DAY : undefined;
}

/** The first day of the period that a row's date stands for. A numbered period keeps its number. */
export function periodStart(day: number, length: PeriodLength, calendar: Calendar): number {
  if (calendar.numbered) return day;
  if (length.unit === 'month') return monthStart(day, monthStart(day + 1) > day ? 1 - length.count : 0);
  return calendar.marksEnd ? day - length.count + 1 : day;
}

export function periodDays(start: number, length: PeriodLength, numbered: boolean): number {
  if (length.unit === 'day') return length.count;
  return numbered ? length.count * DAYS_PER_MONTH : monthStart(start, length.count) - start;
}

export function describeShape({ layout, length, omitsQuiet }: SalesShape): string {
  if (layout === 'ORDER_LINES')
    return 'Each row is read as an order line, so a day without a row had no sales.';
  const covers =
    length.count === 7
      ? 'a week'
      : length.count === 1
        ? `a ${length.unit}`
        : `${length.count} ${length.unit}s`;
  return `Each row is read as the total of ${covers}, and a missing one as ${omitsQuiet ? 'no sales' : 'a gap in the record'}.`;
}
