import { toWords } from '../options.ts';
import { bullets, count, formatNumber, printable, table } from '../output/print.ts';
import { USER_ERROR } from './api.ts';
import { graphql, type ResultOf } from './graphql.ts';

export const IMPORT_RESULT = graphql(
  `
    fragment ImportResult on ImportPayload {
      report {
        stored
        created
        updated
        unchanged
        skipped
        errorRows
        productsCreated
        skips {
          reason
          rows
        }
        problems {
          severity
          row
          column
          message
        }
      }
      file {
        source
        rows
        mapping {
          field
          columns
        }
        notes
      }
      questions {
        option
        choices
        message
      }
      userErrors {
        ...Problem
      }
    }
  `,
  [USER_ERROR],
);

export type ImportResult = ResultOf<typeof IMPORT_RESULT>;
type Report = NonNullable<ImportResult['report']>;
type Question = NonNullable<ImportResult['questions']>[number];

const PROBLEMS_SHOWN = 20;

function describeReport(report: Report): (string | false)[] {
  const counts = (['created', 'updated', 'unchanged', 'skipped'] as const)
    .map((outcome) => `${formatNumber(report[outcome])} ${outcome}`)
    .join(', ');
  const rows = report.problems
    .slice(0, PROBLEMS_SHOWN)
    .map((each) => [each.row, each.column, toWords(each.severity), each.message]);
  return [
    rows.length > 0 && table(['Row', 'Column', 'Kind', 'Problem'], rows),
    report.problems.length > rows.length &&
      `--json lists ${count(report.problems.length - rows.length, 'more problem')}.`,
    bullets(report.skips.map(({ reason, rows }) => `${count(rows, 'row')} skipped: ${reason}`)),
    `${report.stored ? 'Stored. Rows' : 'Nothing was stored. Rows that would be'}: ${counts}; ${formatNumber(report.errorRows)} with errors.`,
    report.productsCreated > 0 && `New products: ${formatNumber(report.productsCreated)}.`,
  ];
}

/** The API names the input that settles a question. Here that is a flag. */
function describeQuestion({ option, choices }: Question): string {
  const [name = '', field = ''] = option.filter((part) => part !== 'input');
  const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const spell = (choice: string): string => {
    if (name === 'columns') return `--column ${JSON.stringify(`${field}=${choice}`)}`;
    return `${flag} ${['sheet', 'currency', 'encoding'].includes(name) ? JSON.stringify(choice) : toWords(choice)}`;
  };
  return printable(`Run it again with ${choices.length > 0 ? choices.map(spell).join(' or ') : flag}.`);
}

export function describeImport({
  report,
  file,
  questions,
}: Omit<ImportResult, 'userErrors'>): (string | false)[] {
  const mapping = file?.mapping.map(({ field, columns }) => [field, columns.join(', ')]) ?? [];
  return [
    mapping.length > 0 && table(['Field', 'Read from'], mapping),
    bullets(file?.notes ?? []),
    ...(report ? describeReport(report) : []),
    (questions ?? []).map(describeQuestion).join('\n'),
  ];
}
