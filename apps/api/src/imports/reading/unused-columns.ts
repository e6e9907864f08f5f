import type { Column } from './grid.ts';
import { listHeadings } from './questions.ts';

/** Tried on a heading's English words, then on the heading as written. The first that fits counts: a "Cost price" is a cost. */
const RESEMBLES = {
  cost: /cost|kosten|purchase ?price|price purchase|einkauf|inkoop|supplyprice|wholesale|cogs/,
  discount:
    /^(?!.*(?:price|preis|prijs|pris)).*(?:discount|markdown|rabat|korting|promo|coupon|voucher|saving|allowance|\bmd\b|\boff\b)/,
  price: /price|preis|prijs|pris$|rrp|msrp|\bretail\b/,
  stock:
    /^(?!.*\bsold\b).*(?:stock|inventor|onhand|bestand|lager|voorraad|magazzino|quantit|qty|available|menge|remaining|counted|balance$)/,
  revenue: /revenue|umsatz|omzet|turnover|takings|proceeds|\bsales\b|\bpaid\b|total$/,
};
export type Resemblance = keyof typeof RESEMBLES;
const KINDS = Object.keys(RESEMBLES) as Resemblance[];

export function resemblanceOf({ english, keys }: Column): Resemblance | undefined {
  return KINDS.find((kind) => RESEMBLES[kind].test(english) || RESEMBLES[kind].test(keys[0]));
}

/** Figures that are neither money nor units, or that are no part of what a shopper pays for the goods. */
const OTHER_FIGURES = new RegExp(
  String.raw`\b(?:id|option|attribute|number|code|reference|sku|barcode|ean|upc|gtin|isbn|asin|position|line|row|seat|zip|postcode|phone|year|month|week|day|days|date|time|age|size|rank|rating|score|reviews?|orders|customers|views|visits|sessions|footfall|temp\w*|pages|vintage|tax|fees?|tips?|shipping|margin|profit|markup|share|growth|conversion|sell through|alcohol|abv|pack|case|received|intake|stores|visitors|spend|commission|grams)\b| (?:k?g|c?m|mm|m?l|oz|lbs?)$|weight|gewicht|poids|peso|length|lange|width|breite|height|hohe|depth|volume|marge|versand|einheit`,
);

export function holdsOtherFigures({ english }: Column): boolean {
  return OTHER_FIGURES.test(english);
}

export const holdsFigures = ({ values }: Column): boolean => values.figures > 0 && !values.isFlag;

/** Columns of figures whose headings say nothing that Rungs knows. */
export function unexplained(columns: Column[]): Column[] {
  return columns.filter(
    (column) =>
      column.heading !== '' && holdsFigures(column) && !resemblanceOf(column) && !holdsOtherFigures(column),
  );
}

/** Those of the columns that are named like `kind` and hold figures. */
export function lookalikes(columns: Column[], kind: Resemblance): Column[] {
  return columns.filter((column) => resemblanceOf(column) === kind && holdsFigures(column));
}

/** Accounts for every unused column that looks as if it mattered, by its heading or by its values. */
export function notesOnUnused(unused: Column[]): string[] {
  const note = (found: Column[], one: string, several: string): string[] =>
    found.length === 0
      ? []
      : [`${listHeadings(found)} ${found.length === 1 ? `${one}, and is` : `${several}, and are`} not used.`];
  // An offer may be in words, such as "3 for 2".
  const offers = unused.filter(
    (column) =>
      resemblanceOf(column) === 'discount' &&
      (holdsFigures(column) ||
        (!column.values.isNumeric && !column.values.isFlag && !holdsOtherFigures(column))),
  );
  const rounded = unused.filter(
    (column) => column.matches(/sku|code|^(?:ean|upc|gtin)/) && column.values.roundedCodes > 0,
  );
  return [
    ...KINDS.flatMap((kind) =>
      note(
        kind === 'discount' ? offers : lookalikes(unused, kind),
        `looks like a ${kind} column`,
        `look like ${kind} columns`,
      ),
    ),
    ...note(unexplained(unused), 'holds figures', 'hold figures'),
    ...note(rounded, 'has codes that a spreadsheet has rounded', 'have codes that a spreadsheet has rounded'),
  ];
}
