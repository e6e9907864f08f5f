import type { Cell } from '../cell.ts';
import { parseDate, type DateOrder, type WrittenDate } from './date.ts';
import type { Example } from './number-survey.ts';

/** Gathers what a whole column says about how its dates are written. */
export class DateSurvey {
  /** The first date that reads both ways, such as `03/04/2024`. */
  doubtful: Example | undefined;
  /** Whether the time of day differs between rows, as it does between orders. */
  timesVary = false;
  readonly #units = { day: 0, week: 0, month: 0, quarter: 0, number: 0 };
  #dayFirst = 0;
  #monthFirst = 0;
  #minutes: number | undefined;
  #previous: Cell | undefined;

  add(cell: Cell | undefined, row: number): void {
    if (cell === undefined || cell === this.#previous) return;
    this.#previous = cell;
    const date = parseDate(cell);
    if (!date) return;
    this.#units[date.unit]++;
    this.#minutes ??= date.minutes;
    // Midnight in local time moves by an hour in summer when it is exported as UTC.
    this.timesVary ||= ![0, 60, 23 * 60].includes(Math.abs(date.minutes - this.#minutes));
    if (date.monthFirst === undefined) this.#dayFirst++;
    else if (date.dayFirst === undefined) this.#monthFirst++;
    else if (date.dayFirst !== date.monthFirst) this.doubtful ??= { row, cell };
  }

  /** The order that the column proves. A rare date against it is that row's mistake; more leave the order open. */
  get order(): DateOrder | undefined {
    if (this.#dayFirst > 3 * this.#monthFirst) return 'DAY_FIRST';
    return this.#monthFirst > 3 * this.#dayFirst ? 'MONTH_FIRST' : undefined;
  }

  /** What most of the column's values name. */
  get unit(): WrittenDate['unit'] {
    const units = ['day', 'week', 'month', 'quarter', 'number'] as const;
    return units.reduce((most, unit) => (this.#units[unit] > this.#units[most] ? unit : most));
  }
}
