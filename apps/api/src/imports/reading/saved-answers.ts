import { hash } from 'node:crypto';
import { headerKey } from '@rungs/tabular';
import type { ChosenColumns, ReadingOptions } from './options.ts';

/** The options that a question can ask for. Others, such as one SKU for every row, are about one file only. */
const ASKED = ['currency', 'decimalMark', 'dateOrder', 'encoding', 'sheet'] as const;

export type Answers = Pick<ReadingOptions, (typeof ASKED)[number] | 'columns'>;

export interface SavedAnswers {
  headings: string;
  options: Answers;
}

/** The same for the same headings in any order and case. */
export function headingsKey(headers: string[]): string {
  return hash('sha256', headers.map(headerKey).sort().join(), 'base64url');
}

/** The saved columns that `given` says nothing about, by field or by heading. */
function columnsLeftOpen(saved: Answers, given: ReadingOptions): ChosenColumns<string> {
  const own: ChosenColumns<string> = given.columns ?? {};
  const headings = new Set(Object.values(own).flat().filter(Boolean));
  const open = Object.entries(saved.columns ?? {}).filter(
    ([field, names]) => own[field] == null && ![names].flat().some((name) => headings.has(name)),
  );
  return Object.fromEntries(open);
}

/** What is saved for these options, and not given already. */
export function recall(saved: Answers, given: ReadingOptions, options: readonly string[]): Answers {
  const asked = ASKED.filter((name) => options.includes(name) && given[name] == null && saved[name] != null);
  const columns = options.includes('columns') ? columnsLeftOpen(saved, given) : {};
  return {
    ...Object.fromEntries(asked.map((name) => [name, saved[name]])),
    ...(Object.keys(columns).length > 0 && { columns }),
  };
}

export function withAnswers<Options extends ReadingOptions>(options: Options, answers: Answers): Options {
  const own = Object.entries(options.columns ?? {}).filter(([, names]) => names != null);
  return { ...options, ...answers, columns: { ...answers.columns, ...Object.fromEntries(own) } };
}

/** What to save after an import: its own answers over the earlier ones. */
export function answersToSave(given: ReadingOptions, earlier: Answers): Answers {
  const all = [...ASKED, 'columns'];
  return recall(withAnswers(given, recall(earlier, given, all)), {}, all);
}

export function listAnswers({ columns, ...others }: Answers): { option: string[]; value: string }[] {
  return [
    ...Object.entries(others).map(([name, value]) => ({ option: [name], value: value ?? '' })),
    ...Object.entries(columns ?? {}).map(([field, names]) => ({
      option: ['columns', field],
      value: [names].flat().join('/'),
    })),
  ];
}
