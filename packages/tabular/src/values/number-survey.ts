import type { Cell } from '../cell.ts';
import { parseNumber, type DecimalMark } from './number.ts';

export interface Example {
  row: number;
  cell: Cell;
}

/** Gathers what a whole column says about its decimal mark. */
export class NumberSurvey {
  /** The first value that reads both ways, such as `1,200`. */
  doubtful: Example | undefined;
  /** Marks under which some doubtful value would be a fraction. */
  readonly fractionalWith = new Set<DecimalMark>();
  /** Marks that some value can only be read with. */
  readonly proven = new Set<DecimalMark>();

  add(cell: Cell | undefined, row: number): void {
    const written = parseNumber(cell);
    if (cell === undefined || !written || written.withPoint === written.withComma) return;
    if (written.withComma === undefined) this.proven.add('.');
    else if (written.withPoint === undefined) this.proven.add(',');
    else {
      this.doubtful ??= { row, cell };
      if (!Number.isInteger(written.withPoint)) this.fractionalWith.add('.');
      if (!Number.isInteger(written.withComma)) this.fractionalWith.add(',');
    }
  }
}

/** The mark that the columns prove, unless they prove none or disagree. */
export function provenMark(surveys: NumberSurvey[]): DecimalMark | undefined {
  const marks = new Set(surveys.flatMap(({ proven }) => [...proven]));
  return marks.size === 1 ? [...marks][0] : undefined;
}
