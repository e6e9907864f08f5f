import { LIMITS } from '@rungs/pricing-core';
import { headerKey, isMissing, parseFlag, parseNumber, quoteCell } from '@rungs/tabular';
import type { Mapping } from '../reading/columns.ts';
import type { SalesField } from '../reading/fields.ts';
import type { RowReader } from '../reading/row-reader.ts';

export interface SaleAmounts {
  /** Net of returns, so negative for a return. */
  units: number;
  /** What one unit fetched. Null for a period in which nothing sold and no price is given. */
  price: number | null;
  soldOut: boolean;
}

type Reader = RowReader<SalesField>;

const MAX_UNITS = 1e12;

/** Returns the reader of a row's figures. Some headings turn a column's sense: "Sold out", "Net sales". */
export function amountsReader(mapping: Mapping<SalesField>): (reader: Reader) => SaleAmounts | null {
  const key = (field: SalesField): string => headerKey(mapping[field]?.[0]?.heading ?? '');
  const yesMeansSoldOut = /out|^oos$/.test(key('inStock'));
  const [netUnits, netRevenue] = [key('quantity').startsWith('net'), key('revenue').startsWith('net')];

  return (reader) => {
    const soldOut = isSoldOut(reader, yesMeansSoldOut);
    const listed = reader.number('price');
    const revenue = reader.number('revenue');
    const returned = netUnits ? 0 : Math.abs(reader.number('returns') ?? 0);
    const discount = Math.abs(reader.number('discount') ?? 0);
    const fromRevenue = listed && revenue !== null && !reader.has('quantity') ? revenue / listed : null;
    const sold = reader.number('quantity') ?? fromRevenue ?? (soldOut || revenue === 0 ? 0 : null);
    if (reader.failed) return null;
    if (sold === null) return reader.fail('quantity', 'The units sold are missing.');
    const units = sold - returned;
    if (Math.abs(units) > MAX_UNITS)
      return reader.fail('quantity', 'The units sold are too many to be true.');

    const priceField = reader.has('price') ? 'price' : 'revenue';
    const paidFor = netRevenue && units !== 0 ? units : sold;
    const gross = listed ?? (revenue === null || paidFor === 0 ? null : revenue / paidFor);
    if (gross === null) {
      return sold === 0
        ? { units, price: null, soldOut }
        : reader.fail(priceField, `The ${priceField} is missing.`);
    }
    // Shops write a return with a minus on the units, or on the units and the money.
    if (gross < 0 && paidFor >= 0)
      return reader.fail(priceField, `The ${priceField} is negative, but the units are not.`);
    const price = Math.abs(gross) - (sold === 0 ? 0 : discount / Math.abs(sold));
    if (price < -1e-9) return reader.fail('discount', 'The discount is more than the line is worth.');
    if (price > LIMITS.modelAmount) return reader.fail(priceField, 'The price is too large to be true.');
    // Division leaves noise that would make one price look like several.
    return {
      units,
      price: sold === 0 && price === 0 ? null : Math.abs(Math.round(price * 1e6) / 1e6),
      soldOut,
    };
  };
}

function isSoldOut(reader: Reader, yesMeansSoldOut: boolean): boolean {
  const stock = reader.number('stock');
  const cell = reader.cell('inStock');
  if (isMissing(cell)) return stock !== null && stock <= 0;
  const count = parseNumber(cell)?.withPoint;
  const flag = parseFlag(cell) ?? (count === undefined ? undefined : count > 0);
  if (flag === undefined) reader.fail('inStock', `${quoteCell(cell)} is neither yes nor no.`);
  return flag === yesMeansSoldOut;
}
