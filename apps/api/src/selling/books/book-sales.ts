import { randomUUIDv7 } from 'node:crypto';
import type { Draft } from '../promise/draft.ts';
import type { Statement } from '../store/statement.ts';

export interface SaleLine {
  readonly draft: Draft;
  readonly quantity: number;
  readonly unitPrice: number;
}

export interface SaleOccasion {
  readonly cartId: string | null;
  /** For the ledger. Sales of several callers may be saved together. */
  readonly recordedBy: string;
  /** The units were held for this sale. */
  readonly fromHold?: boolean;
}

export interface BookedSale {
  readonly id: string;
  readonly sku: string;
  readonly quantity: number;
  readonly returnedQuantity: number;
  readonly unitPrice: number;
  readonly currency: string;
  readonly at: Date;
}

/** No stock goes under zero, and an unknown one stays unknown. */
function takeStock(
  { draft, quantity }: SaleLine,
  saleId: string,
  { recordedBy, fromHold }: SaleOccasion,
): void {
  const { stock } = draft.state;
  if (stock !== null)
    draft.setStock(Math.max(0, stock - quantity), { kind: 'SALE', saleId, recordedBy }, fromHold);
}

/** The columns of a sale that follow from its product and its time. */
export function saleRow(
  { state: { id: productId, currency, ladder } }: Draft,
  at: number,
): { productId: string; ladderId: string | null; currency: string; at: Date } {
  return {
    productId,
    ladderId: ladder && ladder.startsAt <= at ? ladder.id : null,
    currency,
    at: new Date(at),
  };
}

/** Records sales: their rows, the stock and the price. It refuses nothing; allowing them is the caller's job. */
export function bookSales(
  statement: Statement,
  lines: readonly SaleLine[],
  occasion: SaleOccasion,
): BookedSale[] {
  const { cartId } = occasion;
  const sales = lines.map((line) => {
    const { draft, quantity, unitPrice } = line;
    const id = randomUUIDv7();
    takeStock(line, id, occasion);
    return { sku: draft.state.sku, row: { ...saleRow(draft, draft.at), id, cartId, quantity, unitPrice } };
  });
  statement.insert(
    'Sale',
    sales.map(({ row }) => row),
  );
  return sales.map(({ sku, row }) => ({ ...row, sku, returnedQuantity: 0 }));
}
