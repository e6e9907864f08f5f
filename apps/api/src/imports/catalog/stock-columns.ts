import type { Column } from '../reading/grid.ts';
import { lookalikes } from '../reading/unused-columns.ts';

/** What stands before or after a location's name, best first: units that are available can be sold. */
const STEMS = [
  'available',
  'currentquantity',
  'inventory',
  'instock',
  'stockonhand',
  'onhand',
  'soh',
  'stock',
  'lagerbestand',
  'bestand',
  'lager',
  'voorraad',
  'existencias',
  'giacenza',
  'estoque',
  'quantity',
  'qty',
  'quantite',
  'cantidad',
  'menge',
];
const NO_COUNT =
  /\b(?:alerts?|re-?order|restock|min(?:imum|imal)?|max(?:imum)?|low|safety|target|ideal|optimal|incoming|order(?:ed)?|committed|reserved|unavailable|damaged|sold|value|code|id|number|status|track(?:ed|er|ing)?|policy|manage[dm]?(?:ent)?|pack|case|carton|per|composite|date|days|weeks|cover|turn(?:over)?|enabled|threshold|warning|new (?:quantity|stock)|new$|valeur|valor|seuil|minimo)\b|melde|mindest|wert\b/i;
/** Counts of one place at several times must not be added up. */
const OF_A_TIME =
  /\b(?:opening|closing|starting|ending|beginning|last|previous|old|total|\d{4}|q[1-4]|w(?:ee)?k ?\d+|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|january|february|march|april|june|july|august|september|october|november|december)\b|anfang|^end/i;

const wordsOf = ({ heading }: Column): string =>
  heading
    .replace(/(?<=[a-z])(?=[A-Z])|[_()[\]]/g, ' ')
    .replace(/ +/g, ' ')
    .trim();

/** Columns that might be the stock, though none is named as such. */
export function possibleCounts(columns: Column[]): Column[] {
  return lookalikes(columns, 'stock').filter(
    (column) => !NO_COUNT.test(wordsOf(column)) && !column.values.hasCurrencySign,
  );
}

/** "inventory_Harbour" and "inventory_Uptown": a word for stock, with the name of a place. */
export function locationColumns(columns: Column[]): Column[] {
  const isCount = (column: Column): boolean => {
    const { values } = column;
    const named = wordsOf(column);
    return (
      !NO_COUNT.test(named) &&
      !OF_A_TIME.test(named) &&
      !values.hasCurrencySign &&
      (values.isNumeric || values.filled.length === 0)
    );
  };
  const stemOf = ({ keys: [key] }: Column): string | undefined =>
    STEMS.includes(key) ? undefined : STEMS.find((stem) => key.startsWith(stem) || key.endsWith(stem));
  const groups = Map.groupBy(
    columns.filter((column) => stemOf(column) !== undefined && isCount(column)),
    stemOf,
  );
  const found = STEMS.map((stem) => groups.get(stem) ?? []).filter((group) =>
    group.some(({ values }) => values.isNumeric),
  );
  return found.find((group) => group.length > 1) ?? (found.length === 1 ? (found[0] ?? []) : []);
}
