import type { Services } from '../../server/runtime/context.ts';
import { Draft } from '../promise/draft.ts';
import { phaseAt } from '../promise/live-ladder.ts';
import { readProducts } from '../store/read-products.ts';
import type { Reader } from '../store/sql.ts';

/** A new count or list price, in minor units. What is left out stays as it is. */
export interface ProductEdit {
  readonly productId: string;
  readonly stock?: number | null;
  readonly listPrice?: number | null;
}

/** In minor units. */
export interface PriceMove {
  readonly sku: string;
  readonly currency: string;
  readonly before: number | null;
  readonly after: number | null;
  /** It is a rise in a running season, so putting the count right would not take it back. */
  readonly stays: boolean;
}

/** The posted prices that these edits would move, by product id. It locks and stores nothing. */
export async function previewPrices(
  db: Reader,
  services: Services,
  edits: readonly ProductEdit[],
): Promise<Map<string, PriceMove>> {
  const now = services.now().getTime();
  const byId = new Map(edits.map((edit) => [edit.productId, edit]));
  const moves = new Map<string, PriceMove>();
  for (const product of await readProducts(db, services, 'id', [...byId.keys()], now)) {
    const draft = Draft.of(product, now);
    const { id, sku, currency, ladder } = draft.state;
    const { stock, listPrice } = byId.get(id) ?? {};
    const before = draft.price;
    if (listPrice !== undefined) draft.setListPrice(listPrice, currency);
    if (stock !== undefined) draft.setStock(stock, { kind: 'COUNT' });
    const after = draft.price;
    if (after === before) continue;
    const stays = ladder !== null && phaseAt(ladder, draft.at) === 'RUNNING';
    moves.set(id, { sku, currency, before, after, stays });
  }
  return moves;
}
