import { hint, say } from '@rungs/pricing-core/internal';
import {
  cellText,
  type DateOrder,
  type DateSurvey,
  type DecimalMark,
  isoDate,
  type NumberSurvey,
  parseDate,
  parseNumber,
  provenMark,
  quoteCell,
} from '@rungs/tabular';
import type { Answer, Objection } from './objections.ts';
import type { DecimalMarkName } from './options.ts';

export interface NumberColumn {
  heading: string;
  survey: NumberSurvey;
  /** Its values cannot be fractions: units in stock, or yen. */
  whole: boolean;
  /** Three decimals are ordinary in it: dinars, or averages. */
  threeDecimals: boolean;
}

const LONG_DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

/** An answer that shows what the doubtful cell would then mean. */
function reading(option: string, value: string, label: string, meaning: string | number = ''): Answer {
  return { option: [option], value, label, examples: [String(meaning)] };
}

/**
 * The mark for values such as `1,200`: from the column itself, then from what it can hold, then from the file's other
 * columns. Undefined where every value speaks for itself.
 */
export function judgeDecimalMark(
  column: NumberColumn,
  all: NumberColumn[],
  chosen: DecimalMarkName | null | undefined,
  commaSeparated: boolean,
): DecimalMark | Objection | undefined {
  if (chosen) return chosen === 'POINT' ? '.' : ',';
  const { doubtful, fractionalWith, proven } = column.survey;
  if (!doubtful) return undefined;
  const mark = proven.size > 0 ? provenMark([column.survey]) : byMeaning();
  if (mark) return mark;
  const advice = hint(' Set `decimalMark` to POINT (1,200.50) or COMMA (1.200,50).');
  const message = say`In the column ${quoteCell(column.heading)}, ${quoteCell(doubtful.cell)} (row ${doubtful.row}) could have a thousands separator or decimals.${advice}`;
  return {
    code: 'AMBIGUOUS',
    option: ['decimalMark'],
    column: column.heading,
    ...message,
    choices: ['POINT', 'COMMA'],
    title: `What number is ${quoteCell(doubtful.cell)}?`,
    answers: [
      reading(
        'decimalMark',
        'POINT',
        'A point comes before the decimals',
        parseNumber(doubtful.cell)?.withPoint,
      ),
      reading(
        'decimalMark',
        'COMMA',
        'A comma comes before the decimals',
        parseNumber(doubtful.cell)?.withComma,
      ),
    ],
  };

  function byMeaning(): DecimalMark | undefined {
    if (column.whole && fractionalWith.size === 1) return fractionalWith.has('.') ? ',' : '.';
    const elsewhere = provenMark(all.map(({ survey }) => survey));
    if (elsewhere) return elsewhere;
    const hasComma = quoteCell(doubtful?.cell).includes(',');
    if (hasComma && /^[-(]?[$£]/.test(cellText(doubtful?.cell))) return '.';
    if (column.whole) return hasComma && commaSeparated ? '.' : undefined;
    return column.threeDecimals && !hasComma && !fractionalWith.has(',') ? '.' : undefined;
  }
}

export function judgeDateOrder(heading: string, survey: DateSurvey): DateOrder | Objection | undefined {
  if (survey.order !== undefined || !survey.doubtful) return survey.order;
  const date = parseDate(survey.doubtful.cell);
  const inWords = (day = 0): string => LONG_DATE.format(new Date(isoDate(day)));
  const advice = hint(' Set `dateOrder` to DAY_FIRST or MONTH_FIRST.');
  const message = say`The dates in the column ${quoteCell(heading)} could be day-first or month-first, such as ${quoteCell(survey.doubtful.cell)} (row ${survey.doubtful.row}).${advice}`;
  return {
    code: 'AMBIGUOUS',
    option: ['dateOrder'],
    column: heading,
    ...message,
    choices: ['DAY_FIRST', 'MONTH_FIRST'],
    title: `What date is ${quoteCell(survey.doubtful.cell)}?`,
    answers: [
      reading('dateOrder', 'DAY_FIRST', 'The day comes first', inWords(date?.dayFirst)),
      reading('dateOrder', 'MONTH_FIRST', 'The month comes first', inWords(date?.monthFirst)),
    ],
  };
}
