import { hint, say } from '@rungs/pricing-core/internal';
import { headerKey, quoteCell } from '@rungs/tabular';
import type { Column } from './grid.ts';
import type { Objection } from './objections.ts';
import type { ChosenColumns } from './options.ts';
import { askForColumn, columnQuestion, fieldWords, listHeadings, PLUS } from './questions.ts';

/** For each field, the headings that mean it, best first, as `headerKey` gives them. */
export type Synonyms<Field extends string> = Partial<Record<Field, readonly string[]>>;

/** For each field, how well a column's values suit it: usually a count of good ones. Below zero rules it out. */
export type Suitability<Field extends string> = Partial<Record<Field, (column: Column) => number>>;

export type Mapping<Field extends string> = Partial<Record<Field, Column[]>>;

export type Headings<Field extends string> = Partial<Record<Field, string>>;

/** Each field's first heading, to name the column of a problem. */
export function headingsOf<Field extends string>(mapping: Mapping<Field>): Headings<Field> {
  const fields = Object.keys(mapping) as Field[];
  return Object.fromEntries(fields.map((field) => [field, mapping[field]?.[0]?.heading])) as Headings<Field>;
}

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

export function unusedColumns<Field extends string>(columns: Column[], mapping: Mapping<Field>): Column[] {
  const used = new Set(Object.values<Column[] | undefined>(mapping).flat());
  return columns.filter((column) => !used.has(column));
}

/** Whether the user has named the field's column, or said that there is none. */
export function isChosen<Field extends string>(chosen: ChosenColumns<Field>, field: Field): boolean {
  return [chosen[field] ?? []].flat().length > 0;
}

interface Search<Field extends string> {
  synonyms: Synonyms<Field>;
  suitability: Suitability<Field>;
  chosen: ChosenColumns<Field>;
  currency: string | null | undefined;
}

/**
 * Finds each field's column: the user's choice, else the best synonym that no other field took and whose values suit
 * it. Of several columns with that heading, `currency` picks one; otherwise the user is asked.
 */
export function mapColumns<Field extends string>(
  columns: Column[],
  { synonyms, suitability, chosen, currency }: Search<Field>,
): { mapping: Mapping<Field>; objections: Objection[] } {
  const mapping: Mapping<Field> = {};
  const objections: Objection[] = [];
  const taken = new Set<Column>();
  const take = (field: Field, matches: Column[]): void => {
    const picked = pickOne(field, matches, currency);
    if ('code' in picked) objections.push(picked);
    else (mapping[field] ??= []).push(picked);
    for (const match of matches) taken.add(match);
  };

  for (const field of Object.keys(chosen) as Field[]) {
    for (const name of [chosen[field] ?? []].flat().filter((heading) => heading !== '')) {
      const exact = columns.filter(({ heading }) => heading === name);
      const matches =
        exact.length > 0 ? exact : columns.filter(({ keys }) => keys[0] && keys[0] === headerKey(name));
      const parts = exact.length === 0 && SUMMED.includes(field) ? partsOfSum(name, columns) : [];
      if (parts.length > 0) for (const part of parts) take(field, [part]);
      else if (matches.length > 0) take(field, matches);
      else
        objections.push(
          askForColumn('INVALID', field, `The file has no column ${quoteCell(name)}.`, columns),
        );
    }
  }
  for (const field of Object.keys(synonyms) as Field[]) {
    if (isChosen(chosen, field)) continue;
    const free = columns.filter((column) => !taken.has(column));
    const ranked = (synonyms[field] ?? []).flatMap((synonym) => headedBy(synonym, free));
    const matches = bestSuited(ranked, suitability[field]);
    if (matches) take(field, matches);
  }
  return { mapping, objections };
}

/** The fields whose option may name several columns, as "North + South". */
const SUMMED = ['stock', 'quantity', 'variant', 'salePrice'];

function partsOfSum(name: string, columns: Column[]): Column[] {
  const names = new Set(name.split(PLUS));
  const parts = columns.filter(({ heading }) => names.has(heading));
  return parts.length === names.size ? parts : [];
}

/** In two ranks. "Units" wins over "Units (last year)", and a price with tax, as shoppers pay it, over one without. */
function headedBy(synonym: string, columns: Column[]): Column[][] {
  const all = columns.filter(({ keys }) => keys.includes(synonym));
  if (all.length < 2 || new Set(all.map(({ currency }) => currency)).size > 1) return [all];
  const withTax = all.filter(({ english }) => /\bincluded\b/.test(english));
  const literal = all.filter(({ keys }) => keys[0] === synonym);
  const fewestWords = Math.min(...all.map(({ english }) => english.split(' ').length));
  const shortest = all.filter(
    ({ english }) => english.split(' ').length === fewestWords && !/\bexcluded\b/.test(english),
  );
  const isPlain = shortest.every(({ heading }) => !/[([]/.test(heading));
  return [withTax, literal, isPlain ? shortest : [], all];
}

/** The best-named columns, passing over those that are less than half as suitable as another. */
function bestSuited(
  ranked: Column[][],
  suitability: (column: Column) => number = () => 0,
): Column[] | undefined {
  const scores = new Map(ranked.flat().map((column) => [column, suitability(column)]));
  const enough = Math.max(0, ...scores.values()) / 2;
  const suits = (column: Column): boolean => (scores.get(column) ?? 0) >= enough;
  const matches = ranked.find((columns) => columns.some(suits));
  // Values cannot say which of two equal headings was meant, or which currency.
  const rivals = (column: Column): boolean =>
    column.currency !== undefined ||
    matches?.some((other) => suits(other) && other.keys[0] === column.keys[0]) === true;
  return matches?.filter((column) => suits(column) || rivals(column));
}

function pickOne(field: string, matches: Column[], currency: string | null | undefined): Column | Objection {
  const [only, second] = matches.some((match) => currency && match.currency === currency)
    ? matches.filter((match) => match.currency === currency)
    : matches;
  if (only && !second) return only;
  const list = listHeadings(matches);
  const column = matches[0]?.heading ?? null;
  const choices = [...new Set(matches.flatMap((match) => match.currency ?? []))];
  if (choices.length === matches.length) {
    const advice = hint(` Set \`currency\` to one of ${choices.join(', ')}.`);
    return {
      code: currency ? 'INVALID' : 'AMBIGUOUS',
      option: ['currency'],
      column,
      choices,
      title: 'Which currency do you sell in?',
      answers: matches.map(({ currency: code = '', values }) => ({
        option: ['currency'],
        value: code,
        label: code,
        examples: values.examples,
      })),
      ...say`The columns ${list} are in different currencies.${advice}`,
    };
  }
  const remedy = matches.every(({ heading }) => heading === column)
    ? ' Rename or remove all but one of them.'
    : hint(` Set \`columns.${field}\` to one of them.`);
  const message = say`The columns ${list} could each be ${fieldWords(field)}.${remedy}`;
  return { ...columnQuestion('AMBIGUOUS', field, message, matches), column };
}
