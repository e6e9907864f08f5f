import { randomUUIDv7 } from 'node:crypto';
import type { Draft } from '../promise/draft.ts';
import type { Statement } from '../store/statement.ts';

export interface ReturnLine {
  readonly draft: Draft;
  /** As read under the lock of its product. */
  readonly sale: { readonly id: string; readonly returnedQuantity: number };
  readonly quantity: number;
  readonly restock: boolean;
  readonly reason: string | null;
}

/** Records a return, and gives its id. It refuses nothing; allowing it is the caller's job. */
export function bookReturn(statement: Statement, line: ReturnLine): string {
  const { draft, sale, quantity, restock, reason } = line;
  const id = randomUUIDv7();
  if (restock) {
    draft.setStock((draft.state.stock ?? 0) + quantity, { kind: 'RETURN', saleId: sale.id, reason });
  }
  statement.update('Sale', [{ id: sale.id, returnedQuantity: sale.returnedQuantity + quantity }]);
  statement.insert('SaleReturn', [
    { id, saleId: sale.id, quantity, restocked: restock, reason, at: new Date(draft.at) },
  ]);
  return id;
}
