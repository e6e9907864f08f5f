import type { Column } from '../reading/grid.ts';
import { lookalikes, unexplained } from '../reading/unused-columns.ts';

/** What stands before or after a location's name, best first: units that are available can be sold. */
const STEMS = [
  'available',
  'current quantity',
  'quantity current',
  'inventory',
  'in stock',
  'stock on hand',
  'on hand',
  'soh',
  'qoh',
  'stock',
  'lager',
  'magazzino',
  'quantity',
];
const NO_COUNT =
  /\b(?:alerts?|re ?order|restock|min(?:imum|imal)?|max(?:imum)?|low|safety|target|ideal|optimal|incoming|order(?:ed)?|committed|reserved|unavailable|damaged|sold|value|code|id|number|status|track(?:ed|er|ing)?|policy|manage[dm]?(?:ent)?|pack|case|carton|per|composite|date|days|weeks|cover|turn(?:over)?|enabled|threshold|warning|new (?:quantity|stock)|new$)\b/;
/** Counts of one place at several times must not be added up. */
const OF_A_TIME =
  /\b(?:opening|closing|starting|ending|beginning|final|last|previous|total|\d{4}|q [1-4]|w(?:eek)? \d+)\b|(?:^| )(?:old|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|january|february|march|april|june|july|august|september|october|november|december)(?: \d+| stock| inventory| quantity)*$|^end/;
const PLACE =
  /\b(?:location|warehouse|store|shop|outlet|branch|floor|stockroom|back ?room|showroom|online|web|boutique|street|st|road|rd|laden)\b/;

/** Columns that might be the stock, though none is named as such. */
export function possibleCounts(columns: Column[]): Column[] {
  const isCount = ({ english, values }: Column): boolean =>
    !NO_COUNT.test(english) && !values.hasCurrencySign;
  const named = lookalikes(columns, 'stock').filter(isCount);
  // Locations may head their columns with their names alone. One such column could as well be anything else.
  const whole = unexplained(columns).filter((column) => isCount(column) && column.values.isWhole);
  if (named.length > 0) return columns.filter((column) => named.includes(column) || whole.includes(column));
  return whole.length > 1 || whole.some(({ english }) => PLACE.test(english)) ? whole : [];
}

export function mayAddUp(columns: Column[]): boolean {
  return !columns.some(({ english }) => OF_A_TIME.test(english));
}

/** "inventory_Harbour" and "inventory_Uptown": a word for stock, with the name of a place. */
export function locationColumns(columns: Column[]): Column[] {
  const isCount = ({ english, values }: Column): boolean =>
    !NO_COUNT.test(english) &&
    !OF_A_TIME.test(english) &&
    !values.hasCurrencySign &&
    (values.isNumeric || values.filled.length === 0);
  const stemOf = ({ english }: Column): string | undefined =>
    STEMS.includes(english)
      ? undefined
      : STEMS.find((stem) => english.startsWith(`${stem} `) || english.endsWith(` ${stem}`));
  const groups = Map.groupBy(
    columns.filter((column) => stemOf(column) !== undefined && isCount(column)),
    stemOf,
  );
  const found = STEMS.map((stem) => groups.get(stem) ?? []).filter((group) =>
    group.some(({ values }) => values.isNumeric),
  );
  return found.find((group) => group.length > 1) ?? (found.length === 1 ? (found[0] ?? []) : []);
}
