import { type Message, toMessage, type Wording } from '@rungs/pricing-core/internal';

export interface RowProblem extends Message {
  severity: 'ERROR' | 'WARNING';
  row: number | null;
  column: string | null;
}

/** What reading and storing a file turned up. Plain data, as it crosses threads. */
export interface Findings {
  errors: RowProblem[];
  warnings: RowProblem[];
  /** Unlike `errors`, this is not capped. */
  errorRows: number;
  /** Rows left out on purpose, by reason. */
  skips: Map<string, number>;
}

export const MAX_LISTED_PROBLEMS = 1000;

export function noFindings(): Findings {
  return { errors: [], warnings: [], errorRows: 0, skips: new Map() };
}

export function addError(
  findings: Findings,
  row: number,
  column: string | null,
  message: Wording,
  rows = 1,
): void {
  findings.errorRows += rows;
  if (findings.errors.length < MAX_LISTED_PROBLEMS)
    findings.errors.push({ severity: 'ERROR', row, column, ...toMessage(message) });
}

export function addWarning(
  findings: Findings,
  row: number | null,
  column: string | null,
  message: Wording,
): void {
  if (findings.warnings.length < MAX_LISTED_PROBLEMS) {
    findings.warnings.push({ severity: 'WARNING', row, column, ...toMessage(message) });
  }
}

export function addSkip(findings: Findings, reason: string, rows = 1): void {
  if (rows > 0) findings.skips.set(reason, (findings.skips.get(reason) ?? 0) + rows);
}
