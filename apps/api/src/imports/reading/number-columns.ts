import { currencyDecimals, isCurrency } from '@rungs/pricing-core';
import { cellText, type DecimalMark, NumberSurvey, type Row, type Table } from '@rungs/tabular';
import type { Mapping } from './columns.ts';
import { judgeDecimalMark } from './conventions.ts';
import type { Objection } from './objections.ts';
import type { ReadingOptions } from './options.ts';

/** `count` is whole, `money` has its currency's decimals, and a `measure` may be an average or a weight. */
export type NumberKind = 'count' | 'money' | 'measure';

export type Marks<Field extends string> = Partial<Record<Field, DecimalMark>>;

export interface NumberColumns<Field extends string> {
  add(row: Row): void;
  judge(): { marks: Marks<Field>; objections: Objection[] };
}

/** Watches a file's number columns during the first pass, to settle their decimal marks before the second. */
export function surveyNumbers<Field extends string>(
  table: Table,
  mapping: Mapping<Field | 'currency'>,
  kinds: Partial<Record<Field, NumberKind>>,
  options: ReadingOptions,
): NumberColumns<Field> {
  const watched = (Object.keys(kinds) as Field[]).flatMap((field) =>
    (mapping[field] ?? []).map(({ index, heading, currency }) => ({
      index,
      heading,
      currency,
      field,
      survey: new NumberSurvey(),
    })),
  );
  const currencyIndex = mapping.currency?.[0]?.index;
  const currencies = new Set<string>();
  const commaSeparated = table.text?.delimiter === ',';
  return {
    add({ cells, number }) {
      for (const { survey, index } of watched) survey.add(cells[index], number);
      const code = currencyIndex === undefined ? '' : cellText(cells[currencyIndex]).toUpperCase();
      if (isCurrency(code)) currencies.add(code);
    },
    judge() {
      const columns = watched.map((column) => {
        const codes = currencies.size > 0 ? [...currencies] : [column.currency ?? options.currency ?? 'USD'];
        const decimals = Math.max(...codes.map(currencyDecimals));
        const kind = kinds[column.field];
        const whole = kind === 'count' || (kind === 'money' && decimals === 0);
        return { ...column, whole, threeDecimals: kind === 'measure' ? commaSeparated : decimals === 3 };
      });
      const marks: Marks<Field> = {};
      const objections: Objection[] = [];
      for (const column of columns) {
        const judged = judgeDecimalMark(column, columns, options.decimalMark, commaSeparated);
        if (typeof judged === 'object') objections.push(judged);
        else marks[column.field] ??= judged;
      }
      return { marks, objections };
    },
  };
}
