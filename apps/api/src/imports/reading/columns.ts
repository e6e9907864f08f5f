import { hint, isCurrency, say, type Wording } from '@rungs/pricing-core';
import { headerKey, quoteCell } from '@rungs/tabular';
import type { Objection } from './objections.ts';
import type { ChosenColumns } from './options.ts';

/** For each field, the headings that mean it, best first, as `headerKey` gives them. */
export type Synonyms<Field extends string> = Partial<Record<Field, readonly string[]>>;

export interface Column {
  index: number;
  heading: string;
  /** Named by the heading, as in "Price (EUR)". */
  currency: string | undefined;
}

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

const MAX_HEADING_LENGTH = 200;

function describeColumn(fullHeading: string, index: number): Column & { keys: string[] } {
  const heading = fullHeading.slice(0, MAX_HEADING_LENGTH);
  const [, stem, code = ''] = /^(.+?)[\s_([]+(?:in )?([a-z]{3})[)\]]?$/i.exec(heading) ?? [];
  const sign = { '€': 'EUR', '£': 'GBP' }[/[€£]/.exec(heading)?.[0] ?? ''];
  const named = isCurrency(code.toUpperCase()) ? code.toUpperCase() : undefined;
  const bare = named === undefined ? heading.replace(/[([].*[)\]]$/, '') : stem;
  return { index, heading, currency: named ?? sign, keys: [headerKey(heading), headerKey(bare ?? '')] };
}

/**
 * Finds each field's column: the user's choice, else the best synonym that no other field took. Of several columns
 * with that heading, `currency` picks one; otherwise the user is asked.
 */
export function mapColumns<Field extends string>(
  headers: string[],
  synonyms: Synonyms<Field>,
  chosen: ChosenColumns<Field>,
  currency: string | null | undefined,
): { mapping: Mapping<Field>; objections: Objection[] } {
  const all = headers.map(describeColumn);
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
      const exact = all.filter(({ heading }) => heading === name);
      const matches =
        exact.length > 0 ? exact : all.filter(({ keys }) => keys[0] && keys[0] === headerKey(name));
      if (matches.length > 0) take(field, matches);
      else
        objections.push(
          askForColumn('INVALID', field, `The file has no column ${quoteCell(name)}.`, headers),
        );
    }
  }
  for (const field of Object.keys(synonyms) as Field[]) {
    if ([chosen[field] ?? []].flat().length > 0) continue;
    const matches = (synonyms[field] ?? [])
      .map((synonym) => all.filter((column) => !taken.has(column) && column.keys.includes(synonym)))
      .find((found) => found.length > 0);
    if (matches) take(field, matches);
  }
  return { mapping, objections };
}

function pickOne(field: string, matches: Column[], currency: string | null | undefined): Column | Objection {
  const [only, second] = matches.some((match) => currency && match.currency === currency)
    ? matches.filter((match) => match.currency === currency)
    : matches;
  if (only && !second) return only;
  const headings = matches.map(({ heading }) => heading);
  const list = headings.slice(0, 10).map(quoteCell).join(', ');
  const column = headings[0] ?? null;
  const choices = [...new Set(matches.flatMap((match) => match.currency ?? []))];
  if (choices.length === matches.length) {
    const message = say`The columns ${list} are in different currencies.${hint(` Set \`currency\` to one of ${choices.join(', ')}.`)}`;
    return { code: currency ? 'INVALID' : 'AMBIGUOUS', option: ['currency'], column, ...message, choices };
  }
  const remedy =
    new Set(headings).size === 1
      ? ' Rename or remove all but one of them.'
      : hint(` Set \`columns.${field}\` to one of them.`);
  const message = say`The columns ${list} could each be the ${field}.${remedy}`;
  return { code: 'AMBIGUOUS', option: ['columns', field], column, ...message, choices: headings };
}

export function askForColumn(
  code: Objection['code'],
  field: string,
  cause: Wording,
  headers: string[],
): Objection {
  const choices = headers.filter((heading) => heading !== '');
  const list = choices.slice(0, 20).map(quoteCell).join(', ') + (choices.length > 20 ? ', …' : '');
  const message = say`${cause}${hint(` Set \`columns.${field}\` to one of ${list}.`)}`;
  return { code, option: ['columns', field], column: null, ...message, choices };
}
