import type { Services } from '../../server/runtime/context.ts';
import { Draft } from '../promise/draft.ts';
import { phaseAt } from '../promise/live-ladder.ts';
import { groupsOf, type ProductRow, readGroups } from '../store/read-products.ts';
import type { Reader } from '../store/sql.ts';
import { Regrouping } from '../styles/regroup.ts';
import { listingOf, type ProductChange } from './product-change.ts';
import { setCounts } from './set-counts.ts';
import { applyEdits } from './store-products.ts';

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
    for (const draft of drafts) {
      const move = moveOf(draft, before);
      if (move) moves.set(draft.state.id, move);
    }
  }
  return moves;
}

function moveOf({ state, price: after, at }: Draft, before: number | null): PriceMove | undefined {
  const { sku, currency, ladder } = state;
  const stays = ladder !== null && phaseAt(ladder, at) === 'RUNNING' && (after ?? 0) > (before ?? Infinity);
  return after === before ? undefined : { sku, currency, before, after, stays };
}

/** A new product as the database would hold it just before it joins its style. */
function rowOfNew({ after }: ProductChange): ProductRow {
  const { listPrice, currency } = listingOf(after);
  return {
    ...{ id: after.sku, sku: after.sku, currency, listPrice, stock: after.stock, held: 0, offSale: false },
    ...{ styleCode: null, leadId: null, liveLadderId: null, maxUnitsPerOrder: null, keptLevel: null },
    ...{ anchorAt: null, anchorPrice: null, lastSaleAt: null, promisedUntil: null },
    ...{ recordedAt: null, recordedPrice: listPrice, recordedCount: 1 },
  };
}

/**
 * The posted prices that `storeProducts` would move, also of the other products of their styles. `styleCode` is where
 * each ends up, and no change may be one of currency. It locks and stores nothing.
 */
export async function previewChanges(
  db: Reader,
  services: Services,
  changes: readonly (ProductChange & { styleCode: string | null })[],
): Promise<PriceMove[]> {
  const now = services.now().getTime();
  const leads = await db.query<{ sku: string }>(
    'SELECT sku FROM "Product" WHERE "styleCode" = ANY($1) AND "leadId" IS NULL',
    [changes.flatMap(({ styleCode }) => styleCode ?? [])],
  );
  const skus = [...leads, ...changes.flatMap(({ before, after }) => (before ? after : []))].map(
    ({ sku }) => sku,
  );
  if (skus.length === 0) return [];
  const groups = [
    ...(await readGroups(db, services, 'sku', skus, now)),
    ...(await groupsOf(db, services, changes.filter(({ before }) => !before).map(rowOfNew))),
  ];
  const drafts = groups.flatMap((group) => Draft.together(group, now));
  const before = drafts.map(({ price }) => price);
  const bySku = new Map(drafts.map((draft) => [draft.state.sku, draft]));
  const edits = changes.flatMap((change) => {
    const draft = bySku.get(change.after.sku);
    return draft ? { ...change, draft, destination: change.styleCode } : [];
  });
  applyEdits(edits, new Regrouping(drafts));
  return drafts.flatMap((draft, at) => moveOf(draft, before[at] ?? null) ?? []);
}
