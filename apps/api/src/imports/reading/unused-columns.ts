import type { Column, Grid } from './grid.ts';
import { listHeadings } from './questions.ts';

/** Parts of headings, in the main European languages. The first that fits counts: a "Cost price" is a cost. */
const RESEMBLES = {
  cost: /cost|kosten|cout|custo(?!m)|einkauf|^ek|inkoop|achat|compra|acquisto|supplyprice|wholesale|cogs/,
  discount:
    /^(?!.*(?:price|preis|prix|precio|prezzo|prijs)).*(?:discount|markdown|rabat|nachlass|abschrift|remise|reduction|demarque|descuento|rebaja|sconto|korting|desconto|promo|coupon|^(?:percent|pct)?off$)/,
  price: /price|preis|prix|precio|prezzo|prijs|preco|pris$|cena|rrp|msrp|uvp|pvp|tarif|^vk/,
  stock:
    /stock|inventor|onhand|bestand|lager|voorraad|existenci|giacenz|estoque|magazzino|quantit|qty|available|menge|cantidad|verfugbar|disponib|remaining/,
};
export type Resemblance = keyof typeof RESEMBLES;

export function resemblanceOf(column: Column): Resemblance | undefined {
  return (Object.keys(RESEMBLES) as Resemblance[]).find((kind) => RESEMBLES[kind].test(column.keys[0]));
}

const holdsFigures = ({ values }: Column): boolean => values.figures > 0 && !values.isFlag;

/** Those of the columns that are named like `kind` and hold figures. */
export function lookalikes(columns: Column[], kind: Resemblance): Column[] {
  return columns.filter((column) => resemblanceOf(column) === kind && holdsFigures(column));
}

/** Accounts for every unused column that looks as if it mattered. Below the sample, an empty one may yet be filled. */
export function notesOnUnused(unused: Column[], { complete }: Grid): string[] {
  const mayMatter = (column: Column): boolean =>
    holdsFigures(column) ||
    (!complete &&
      column.values.numbers.every((value) => value === 0) &&
      column.values.numbers.length === column.values.filled.length);
  return (Object.keys(RESEMBLES) as Resemblance[]).flatMap((kind) => {
    const found = unused.filter((column) => resemblanceOf(column) === kind && mayMatter(column));
    if (found.length === 0) return [];
    const looks =
      found.length === 1 ? `looks like a ${kind} column, and is` : `look like ${kind} columns, and are`;
    return `${listHeadings(found)} ${looks} not used.`;
  });
}
