import { formatAmount } from '@rungs/pricing-core';
import type { Cart, CartLine, Hold, Sale } from './checkout-types.ts';

export interface LineRow {
  readonly sku: string;
  readonly quantity: number;
  readonly unitPrice: number | bigint;
  readonly currency: string;
}

export interface SaleRow extends LineRow {
  readonly id: string;
  readonly returnedQuantity: number;
  readonly at: Date;
}

/** A price times a quantity can pass what a double holds exactly. */
export function totalOf(lines: readonly LineRow[]): Pick<Cart, 'total' | 'currency'> {
  const currency = lines[0]?.currency ?? 'USD';
  const sum = lines.reduce((total, line) => total + BigInt(line.unitPrice) * BigInt(line.quantity), 0n);
  return { total: formatAmount(sum, currency), currency };
}

function lineView(line: LineRow): Pick<CartLine, keyof CartLine> {
  const { sku, quantity, unitPrice, currency } = line;
  return { sku, quantity, unitPrice: formatAmount(unitPrice, currency), ...totalOf([line]) };
}

const bySku = (left: LineRow, right: LineRow): number => (left.sku < right.sku ? -1 : 1);

export function saleView(sale: SaleRow): Sale {
  return { ...lineView(sale), id: sale.id, returnedQuantity: sale.returnedQuantity, createdAt: sale.at };
}

export function cartView(id: string, sales: readonly SaleRow[]): Cart {
  return { id, sales: sales.toSorted(bySku).map(saleView), ...totalOf(sales) };
}

export function holdView(hold: Pick<Hold, 'id' | 'state' | 'expiresAt'>, lines: readonly LineRow[]): Hold {
  return { ...hold, lines: lines.toSorted(bySku).map(lineView), ...totalOf(lines) };
}
