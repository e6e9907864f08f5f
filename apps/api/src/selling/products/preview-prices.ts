import type { Services } from '../../server/runtime/context.ts';
import { Draft } from '../promise/draft.ts';
import { phaseAt } from '../promise/live-ladder.ts';
import { readGroups } from '../store/read-products.ts';
import type { Reader } from '../store/sql.ts';
import { setCounts } from './set-counts.ts';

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
  for (const group of await readGroups(db, services, 'id', [...byId.keys()], now)) {
    const drafts = Draft.together(group, now).filter(({ stored }) => byId.has(stored.state.id));
    const before = drafts[0]?.price ?? null;
    const editOf = (draft: Draft): Partial<ProductEdit> => byId.get(draft.stored.state.id) ?? {};
    for (const draft of drafts) {
      const { listPrice } = editOf(draft);
      if (listPrice !== undefined) draft.setListPrice(listPrice, draft.state.currency);
    }
    setCounts(drafts, (draft) => editOf(draft).stock);
    for (const { state, price: after, at } of drafts) {
      const { id, sku, currency, ladder } = state;
      const stays = ladder !== null && phaseAt(ladder, at) === 'RUNNING';
      if (after !== before) moves.set(id, { sku, currency, before, after, stays });
    }
  }
  return moves;
}
