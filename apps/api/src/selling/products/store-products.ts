import { storeLabels } from '../../catalog/labels.ts';
import { refusal } from '../../server/errors/refusal.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import type { Draft } from '../promise/draft.ts';
import { isPromised } from '../promise/promise.ts';
import { lockProducts } from '../store/lock-products.ts';
import { saveDrafts, touched } from '../store/save-drafts.ts';
import { writerOf } from '../store/sql.ts';
import { Regrouping } from '../styles/regroup.ts';
import { dropEmptyStyles, type LockedStyle, lockStyles } from '../styles/style-rows.ts';
import { addProducts } from './add-products.ts';
import { destinationOf } from './destination.ts';
import { listingOf, type ProductChange, type StyleProblem } from './product-change.ts';
import { setCounts } from './set-counts.ts';

export type { ProductChange, StyleChoice, StyleProblem } from './product-change.ts';

const CURRENCY = ['input', 'currency'];

export interface Edit extends ProductChange {
  readonly draft: Draft;
  readonly destination: string | null;
}

/** Sets the list price for all who share the product's price. One that joins without any takes the style's. */
function relist({ draft, after }: Edit, { moved }: { moved: boolean }): void {
  const { listPrice, currency } = listingOf(after);
  const { state, stored, sharing } = draft;
  const unchanged = listPrice === stored.state.listPrice && currency === stored.state.currency;
  if (moved ? listPrice === null && sharing.length > 1 : unchanged) return;
  if (currency !== state.currency && state.held > 0) {
    throw refusal(
      'CONFLICT',
      CURRENCY,
      `currency cannot change: carts hold ${state.sku} at a price in ${state.currency}.`,
    );
  }
  if (currency !== state.currency && isPromised(state, draft.at)) {
    const message = `currency cannot change: the price of ${state.sku} is promised in ${state.currency}. Close its season first.`;
    throw refusal('CONFLICT', CURRENCY, message);
  }
  if (currency !== state.currency && sharing.length > 1) {
    throw refusal(
      'CONFLICT',
      CURRENCY,
      `currency cannot change while ${state.sku} shares the price of a style.`,
    );
  }
  if (listPrice !== state.listPrice || currency !== state.currency) draft.setListPrice(listPrice, currency);
}

/** A product with a ladder goes first, so that it founds a new style. A lead goes last, so that it hands over once. */
function movingOrder({ draft }: Edit): number {
  if (draft.sharing.length === 1) return draft.state.ladder ? 0 : 1;
  return draft.place.leadId === null ? 3 : 2;
}

export function applyEdits(edits: readonly Edit[], regrouping: Regrouping): StyleProblem[] {
  const moves = ({ draft, destination }: Edit): boolean => destination !== draft.place.styleCode;
  const [staying, moving] = [edits.filter((edit) => !moves(edit)), edits.filter(moves)];
  const problems: StyleProblem[] = [];
  // Those that leave must not get their old style's new list price, and those that join must find it.
  for (const edit of moving) if (edit.destination === null) regrouping.leave(edit.draft);
  for (const edit of staying) relist(edit, { moved: false });
  for (const edit of moving.toSorted((left, right) => movingOrder(left) - movingOrder(right))) {
    const { draft, destination, after } = edit;
    const message = destination === null ? null : regrouping.join(draft, destination, listingOf(after));
    if (message) problems.push({ sku: after.sku, message });
    relist(edit, { moved: true });
  }
  const counts = new Map(edits.map(({ draft, after }) => [draft, after.stock]));
  setCounts([...counts.keys()], (draft) => counts.get(draft));
  return problems;
}

async function changeProducts(
  tx: Transaction,
  context: Context,
  changes: readonly ProductChange[],
  styles: ReadonlyMap<string, LockedStyle>,
): Promise<StyleProblem[]> {
  if (changes.length === 0) return [];
  const db = writerOf(tx);
  const bySku = new Map(changes.map((change) => [change.after.sku, change]));
  const leads = [...styles.values()].flatMap(({ leadSku }) => leadSku ?? []);
  const drafts = await lockProducts(db, context, 'sku', [...bySku.keys(), ...leads]);
  const draftOf = new Map(drafts.map((draft) => [draft.stored.state.sku, draft]));
  const plannedAlone = await plannedAmong(tx, changes);
  const edits = changes.map((change): Edit => {
    const draft = draftOf.get(change.after.sku) as Draft;
    const style = styles.get(draft.place.styleCode ?? '');
    const planned = style ? style.planned : plannedAlone.has(draft.stored.state.id);
    const ignoresStyles = !style && change.style === undefined;
    const destination = ignoresStyles ? draft.place.styleCode : destinationOf(change, { style, planned });
    return { ...change, draft, destination };
  });
  const regrouping = new Regrouping(drafts);
  const problems = applyEdits(edits, regrouping);
  await saveDrafts(
    db,
    context,
    edits.map(({ draft }) => draft),
    {
      columns: (draft) => {
        const { title, unitCost } = (bySku.get(draft.stored.state.sku) as ProductChange).after;
        return { title, unitCost: unitCost?.toString() ?? null, ...touched(draft) };
      },
    },
  );
  await regrouping.filePlans(tx, context.now());
  return problems;
}

/** Of the products that a platform would put in a style, the ids of those that have scenarios of their own. */
async function plannedAmong(tx: Transaction, changes: readonly ProductChange[]): Promise<Set<string>> {
  const ids = changes.flatMap(({ before, style }) => (before && style?.automatic ? before.id : []));
  if (ids.length === 0) return new Set();
  const scenarios = await tx.scenario.groupBy({
    by: 'productId',
    where: { productId: { in: ids }, archivedAt: null },
  });
  return new Set(scenarios.map(({ productId }) => productId));
}

/**
 * Adds and changes a batch of checked products with a fixed number of statements, keeping ledger and promise.
 * A list price set on a product that stays in its style is set on the whole style.
 */
export async function storeProducts(
  tx: Transaction,
  context: Context,
  changes: readonly ProductChange[],
): Promise<StyleProblem[]> {
  const older = changes.filter(({ before }) => before !== null);
  const styles = await lockStyles(tx, [
    ...changes.flatMap(({ style }) => style ?? []),
    ...older.flatMap(({ before }) => (before?.styleCode == null ? [] : { code: before.styleCode })),
  ]);
  const newCodes = new Set(
    [...styles.values()].flatMap(({ code, leadSku }) => (leadSku === null ? code : [])),
  );
  for (const { style } of older) newCodes.delete(style?.code ?? '');
  const added = changes.filter(({ before }) => before === null);
  const stillToJoin = await addProducts(tx, context, added, newCodes);
  const problems = await changeProducts(tx, context, [...older, ...stillToJoin], styles);
  await dropEmptyStyles(tx, [...styles.keys()]);
  await storeLabels(
    tx,
    changes.flatMap(({ after, labels }) => (labels ? { ...labels, sku: after.sku } : [])),
  );
  return problems;
}
