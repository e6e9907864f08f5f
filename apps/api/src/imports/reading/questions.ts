import { hint, type Message, say, type Wording } from '@rungs/pricing-core/internal';
import { quoteCell } from '@rungs/tabular';
import type { Column } from './grid.ts';
import type { Answer, Objection } from './objections.ts';

const MAX_LISTED = 20;
/** More would not fit on a screen, and each is looked at for its examples. */
const MAX_ANSWERS = 100;

/** Between the headings of columns that are to be added up. */
export const PLUS = ' + ';

const FIELD_WORDS: Record<string, string> = {
  sku: 'the SKU',
  quantity: 'the units sold',
  cost: 'the unit cost',
  salePrice: 'the sale price',
  returns: 'the units returned',
  order: 'the order number',
  inStock: 'whether it was in stock',
};

export function fieldWords(field: string): string {
  return FIELD_WORDS[field] ?? `the ${field.replace(/[A-Z]/g, ' $&').toLowerCase()}`;
}

export function listHeadings(columns: Column[]): string {
  const listed = columns.slice(0, MAX_LISTED).map(({ heading }) => quoteCell(heading));
  return listed.join(', ') + (columns.length > MAX_LISTED ? ', …' : '');
}

/** The answer that `column` holds `field`, or without a column that the file has none. */
export function columnAnswer(
  field: string,
  column: Column | null,
  label = column?.heading ?? 'None of these',
): Answer {
  return {
    option: ['columns', field],
    value: column?.heading ?? '',
    label,
    examples: column?.values.examples ?? [],
  };
}

/** Asks which of `candidates` holds the field. `orElse` words the answer that none does. */
export function columnQuestion(
  code: Objection['code'],
  field: string,
  message: Message,
  candidates: Column[],
  orElse?: string,
): Objection {
  const none = orElse === undefined ? [] : [columnAnswer(field, null, orElse)];
  return {
    code,
    option: ['columns', field],
    column: null,
    choices: [...candidates.map(({ heading }) => heading), ...none.map(({ value }) => value)],
    title: `Which column holds ${fieldWords(field)}?`,
    answers: [...candidates.slice(0, MAX_ANSWERS).map((column) => columnAnswer(field, column)), ...none],
    ...message,
  };
}

export function askForColumn(
  code: Objection['code'],
  field: string,
  cause: Wording,
  columns: Column[],
  orElse?: string,
): Objection {
  const named = columns.filter(({ heading }) => heading !== '');
  const values = [
    ...(named.length > 0 ? [`one of ${listHeadings(named)}`] : []),
    ...(orElse ? [`"" for: ${orElse}`] : []),
  ];
  const advice = hint(` Set \`columns.${field}\` to ${values.join(', or to ')}.`);
  return columnQuestion(code, field, say`${cause}${advice}`, named, orElse);
}

/** Also offers the sum of the candidates, which may each be of one location. */
export function offeringSum(
  question: Objection,
  candidates: Column[],
  label = 'All of these, added up',
): Objection {
  if (candidates.length < 2 || candidates.length > MAX_LISTED) return question;
  const value = candidates.map(({ heading }) => heading).join(PLUS);
  const sum = { option: question.option, value, label, examples: [] };
  return {
    ...question,
    choices: question.choices.toSpliced(candidates.length, 0, value),
    answers: question.answers?.toSpliced(candidates.length, 0, sum) ?? [],
  };
}

/** Asks what one column means. `orElse` words the answer that it is to be left out. */
export function askForMeaning(
  column: Column,
  doubt: string,
  meanings: [field: string, label: string][],
  orElse?: string,
): Objection {
  const field = meanings[0]?.[0] ?? '';
  const answers = meanings.map(([each, label]): Answer => ({
    ...columnAnswer(each, column, label),
    examples: [],
  }));
  if (orElse) answers.push(columnAnswer(field, null, orElse));
  const settings = answers.map(
    ({ option, value, label }) => `\`${option.join('.')}\` to ${quoteCell(value)} (${label})`,
  );
  const holds =
    column.values.examples.length > 0 ? `, with values such as ${column.values.examples.join('; ')},` : '';
  return {
    code: 'AMBIGUOUS',
    option: ['columns', field],
    column: column.heading,
    choices: orElse ? [column.heading, ''] : [column.heading],
    title: `What does ${quoteCell(column.heading)} hold?`,
    answers,
    ...say`The column ${quoteCell(column.heading)}${holds} ${doubt}.${hint(` Set ${settings.join(', or ')}.`)}`,
  };
}
