import { hint, say } from '@rungs/pricing-core/internal';
import type { Problem } from '../server/errors/refusal.ts';
import { emptyTally, type Tally } from './importer.ts';
import type { FileDescription } from './reading/file-reader.ts';
import { type Findings, MAX_LISTED_PROBLEMS } from './reading/findings.ts';
import type { Objection } from './reading/objections.ts';
import type { ImportQuestion, ImportReport } from './report-types.ts';

/** How an import ended. A job stores it as its result. */
export interface Outcome {
  format: 1;
  file: FileDescription | null;
  report: ImportReport | null;
  questions: ImportQuestion[];
  userErrors: Problem[];
}

/** The outcome of a file that was not read to its end. */
export function unreadOutcome(file: FileDescription | null, objections: Objection[]): Outcome {
  return {
    format: 1,
    file,
    report: null,
    questions: objections
      .filter(({ choices }) => choices.length > 0)
      .map((each) => ({
        ...each,
        choices: [...each.choices],
        answers:
          each.answers ??
          each.choices.map((value) => ({ option: each.option, value, label: value, examples: [] })),
      })),
    userErrors: objections.map(({ code, option, message, parameters }) => ({
      code,
      field: ['input', ...option],
      message,
      parameters,
    })),
  };
}

export function readOutcome(
  file: FileDescription | null,
  findings: Findings,
  tally: Tally,
  fate: 'stored' | 'tried' | 'refused',
): Outcome {
  const { errorRows } = findings;
  const skips = [...findings.skips].map(([reason, rows]) => ({ reason, rows }));
  const rows = skips.reduce(
    (sum, skip) => sum + skip.rows,
    tally.created + tally.updated + tally.unchanged + errorRows,
  );
  const counts = fate === 'refused' ? emptyTally() : tally;
  const [errors = [], warnings = []] = [findings.errors, findings.warnings].map((list) =>
    list.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0)),
  );
  const report = {
    ...counts,
    stored: fate === 'stored',
    skipped: rows - counts.created - counts.updated,
    errorRows,
    skips,
    problems: [...errors, ...warnings].slice(0, MAX_LISTED_PROBLEMS),
  };
  const [first] = errors;
  if (fate !== 'refused' || !first) return { format: 1, file, report, questions: [], userErrors: [] };
  const place = `Row ${first.row ?? 0}${first.column === null ? '' : `, column "${first.column}"`}`;
  const cause = errorRows === 1 ? '1 row has an error' : `${errorRows} rows have errors`;
  const message = say`Nothing was stored, as ${cause}. ${place}: ${first} Mend the file${hint(', or set `skipInvalidRows` to import the good rows')}.`;
  return {
    format: 1,
    file,
    report,
    questions: [],
    userErrors: [{ code: 'INVALID', field: ['input', 'uploadId'], ...message }],
  };
}
