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
        pricesMoved
        priceMoves {
          sku
          currency
          before
          after
          stays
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
        savedAnswers {
          option
          value
        }
      }
      questions {
        option
        choices
        answers {
          option
          value
          label
        }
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

function describeMoves({ priceMoves, pricesMoved }: Report): string[] {
  if (!priceMoves?.length) return [];
  const rows = priceMoves
    .slice(0, PROBLEMS_SHOWN)
    .map(({ sku, before, after, currency, stays }) => [
      sku,
      before,
      after,
      currency,
      stays ? 'in season: a rise stays' : '',
    ]);
  return [
    `It would move ${count(pricesMoved ?? 0, 'posted price')}:`,
    table(['SKU', 'Now', 'After', 'Currency', ''], rows),
  ];
}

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
    ...describeMoves(report),
    report.productsCreated > 0 && `New products: ${formatNumber(report.productsCreated)}.`,
  ];
}

/** The API names the input that settles a question. Here that is a flag. */
function asFlag({ option: [name = '', field = ''], value }: { option: string[]; value: string }): string {
  if (name === 'columns') return `--column ${JSON.stringify(`${field}=${value}`)}`;
  const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  return `${flag} ${['sheet', 'currency', 'encoding', 'location'].includes(name) ? JSON.stringify(value) : toWords(value)}`;
}

function describeQuestion({ answers }: Question): string {
  const ways = (answers ?? []).map(
    (answer) =>
      asFlag(answer) +
      (answer.option[0] === 'columns' && answer.label !== answer.value ? ` (${answer.label})` : ''),
  );
  return printable(`Run it again with ${ways.join(' or ')}.`);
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
    Boolean(file?.savedAnswers?.length) &&
      printable(
        `As for the last file with these headings: ${file?.savedAnswers?.map(asFlag).join(' ') ?? ''}`,
      ),
    ...(report ? describeReport(report) : []),
    (questions ?? []).map(describeQuestion).join('\n'),
  ];
}
