import { LIMITS } from '@rungs/pricing-core';
import { isMissing, parseFlag, parseNumber, quoteCell } from '@rungs/tabular';
import type { Mapping } from '../reading/columns.ts';
import type { SalesField } from '../reading/fields.ts';
import type { Column } from '../reading/grid.ts';
import type { RowReader } from '../reading/row-reader.ts';
import { agrees } from './sales-draft.ts';
import { isGross, isNet } from './sales-headings.ts';

export interface SaleAmounts {
  /** Net of returns, so negative for a return. */
  units: number;
  /** What one unit fetched. Null for a period in which nothing sold and no price is given. */
  price: number | null;
  /** What has been taken off the whole line already. */
  discount: number;
  /** The revenue contradicts the price, and was taken instead. */
  paidOtherwise: boolean;
  soldOut: boolean;
}

type Reader = RowReader<SalesField>;

const MAX_UNITS = 1e12;

export const NOTHING: SaleAmounts = {
  units: 0,
  price: null,
  discount: 0,
  paidOtherwise: false,
  soldOut: false,
};

/** Shops write what is taken off with a minus or without. */
const size = (reader: Reader, field: SalesField): number => Math.abs(reader.number(field) ?? 0);

/** Division leaves noise that would make one price look like several. */
export function withoutNoise(price: number): number {
  return Math.abs(Math.round(price * 1e6) / 1e6);
}

/** Zero where there is none. Each step of a markdown may have its own column. */
function lowestSalePrice(reader: Reader, columns: Column[] = []): number {
  let lowest = 0;
  for (const column of columns) {
    const price = Math.abs(reader.number('salePrice', column) ?? 0);
    if (price > 0 && (lowest === 0 || price < lowest)) lowest = price;
  }
  return lowest;
}

/** A revenue is net of refunds if putting them back gives a price that the file has elsewhere. */
function lostRefunds(mapping: Mapping<SalesField>): boolean {
  const [units, revenue, refunds, prices] = (['quantity', 'revenue', 'refunds', 'price'] as const).map(
    (field) => mapping[field]?.[0]?.values.byRow ?? [],
  );
  const rows = (refunds ?? []).map((refund, at) => ({ at, refund: Math.abs(refund ?? 0) }));
  const priceAt = (at: number, more = 0): string =>
    (((revenue?.[at] ?? NaN) + more) / (units?.[at] ?? NaN)).toFixed(2);
  const known = new Set(
    rows.flatMap(({ at, refund }) => prices?.[at]?.toFixed(2) ?? (refund ? [] : priceAt(at))),
  );
  known.delete('NaN');
  const count = (putBack: number): number =>
    rows.filter(({ at, refund }) => refund > 0 && known.has(priceAt(at, putBack * refund))).length;
  return count(1) > count(0);
}

/** What a file's headings and values say about the sense of its columns. */
function sensesOf(
  mapping: Mapping<SalesField>,
  grossRevenue: boolean,
): Record<'yesMeansSoldOut' | 'netUnits' | 'netRevenue' | 'beforeDiscounts', boolean> & {
  wholePercent: number;
} {
  const [revenue] = mapping.revenue ?? [];
  const percents = mapping.discountPercent?.[0]?.values;
  // A spreadsheet keeps 25% as 0.25.
  const shares =
    percents?.figures &&
    !percents.filled.some((text) => text.includes('%')) &&
    percents.numbers.every((value) => Math.abs(value) <= 1);
  return {
    yesMeansSoldOut: mapping.inStock?.[0]?.matches(/out|^oos$/) ?? false,
    netUnits: mapping.quantity?.[0]?.matches(/^net/) ?? false,
    netRevenue: revenue !== undefined && (isNet(revenue) || (!isGross(revenue) && lostRefunds(mapping))),
    beforeDiscounts: grossRevenue || (revenue !== undefined && isGross(revenue)),
    wholePercent: shares ? 1 : 100,
  };
}

/** Returns the reader of a row's figures. `grossRevenue` says that the revenue is before discounts. */
export function amountsReader(
  mapping: Mapping<SalesField>,
  grossRevenue: boolean,
): (reader: Reader, isReturn: boolean) => SaleAmounts | null {
  const { yesMeansSoldOut, netUnits, netRevenue, beforeDiscounts, wholePercent } = sensesOf(
    mapping,
    grossRevenue,
  );
  const oneEach = countsOneEach(mapping);

  return (reader, isReturn) => {
    const soldOut = isSoldOut(reader, yesMeansSoldOut);
    const listPrice = reader.number('price');
    const salePrice = lowestSalePrice(reader, mapping.salePrice);
    const listed = salePrice > 0 ? salePrice : listPrice;
    const revenue = reader.number('revenue');
    const returned = netUnits ? 0 : size(reader, 'returns');
    const refunded = netUnits ? 0 : size(reader, 'refunds');
    const offLine = size(reader, 'discount');
    const offEach = size(reader, 'unitDiscount');
    const shareOff = size(reader, 'discountPercent') / wholePercent;
    const implied = oneEach
      ? 1
      : listed && revenue !== null && !reader.has('quantity')
        ? revenue / listed
        : null;
    const counted = reader.total('quantity') ?? implied ?? (soldOut || revenue === 0 ? 0 : null);
    const sold = counted !== null && counted > 0 && isReturn ? -counted : counted;
    if (reader.failed) return null;
    if (sold === null) return reader.fail('quantity', 'The units sold are missing.');
    if (Math.abs(sold - returned) > MAX_UNITS)
      return reader.fail('quantity', 'The units sold are too many to be true.');

    // Net revenue has lost the refunds, and pays only for the units that were kept.
    const takings = revenue === null ? null : revenue + (netRevenue ? refunded : 0);
    const paidFor = netRevenue && refunded === 0 && sold !== returned ? sold - returned : sold;
    const paid = takings === null || paidFor === 0 ? null : takings / paidFor;
    const contradicts =
      listed !== null &&
      takings !== null &&
      paid !== null &&
      !agrees(takings, listed, sold - returned) &&
      !agrees(takings, listed, sold);
    const paidOtherwise = contradicts && paid > 0 && !(beforeDiscounts && salePrice > 0);
    const gross = paidOtherwise ? paid : (listed ?? paid);
    const priceField = reader.has('price') ? 'price' : 'revenue';
    if (gross === null) {
      const unpriced = { ...NOTHING, units: sold - returned, soldOut };
      return sold === 0 ? unpriced : reader.fail(priceField, `The ${priceField} is missing.`);
    }
    // Shops write a return with a minus on the units, or on the units and the money.
    // In a report, refunds of earlier sales can outweigh a period's own, and then its price is not known.
    if (gross < 0 && paidFor > 0 && netRevenue && listed === null) return { ...NOTHING, price: 0 };
    if (gross < 0 && paidFor >= 0)
      return reader.fail(priceField, `The ${priceField} is negative, but the units are not.`);

    const discounted = paidOtherwise ? !beforeDiscounts : listed === null && netRevenue;
    const off = discounted
      ? 0
      : Math.abs(gross) * shareOff + offEach + (sold === 0 ? 0 : offLine / Math.abs(sold));
    const price = Math.abs(gross) - off;
    if (price < -1e-9) return reader.fail('discount', 'The discount is more than the line is worth.');
    if (price > LIMITS.modelAmount) return reader.fail(priceField, 'The price is too large to be true.');
    return {
      units: sold - (returned || (price > 0 ? Math.round(refunded / price) : 0)),
      price: sold === 0 && price === 0 ? null : withoutNoise(price),
      discount: offLine,
      paidOtherwise,
      soldOut,
    };
  };
}

/** With no units, and no way to work them out, each row is one ticket or item. */
export function countsOneEach(mapping: Mapping<SalesField>): boolean {
  return !mapping.quantity && !(mapping.price && mapping.revenue);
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
