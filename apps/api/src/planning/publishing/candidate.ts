import type { Publication } from '@rungs/db';
import { priceNameOf } from '../../catalog/styles.ts';
import type { Draft } from '../../selling/promise/draft.ts';
import type { LiveLadder } from '../../selling/promise/live-ladder.ts';
import { type Takeover, takeover } from '../../selling/promise/takeover.ts';
import { readLadders } from '../../selling/store/read-ladders.ts';
import { lockProducts } from '../../selling/store/lock-products.ts';
import { saveDrafts, touched } from '../../selling/store/save-drafts.ts';
import { writerOf } from '../../selling/store/sql.ts';
import { type FieldPath, notFound, refusal } from '../../server/errors/refusal.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';

/** A ladder that may go live, with its product locked. */
export interface Candidate {
  readonly draft: Draft;
  readonly ladder: LiveLadder;
  readonly outcome: Takeover;
  /** Such as: version 2 of “Spring” for COAT-1. */
  readonly name: string;
}

async function isArchived(tx: Transaction, { sharing }: Draft): Promise<boolean> {
  if (sharing.some(({ stored }) => !stored.state.offSale)) return false;
  const ids = sharing.map(({ stored }) => stored.state.id);
  return (await tx.product.count({ where: { id: { in: ids }, archivedAt: null } })) === 0;
}

export async function lockCandidate(
  tx: Transaction,
  context: Context,
  ladderId: string,
  field: FieldPath,
): Promise<Candidate> {
  const db = writerOf(tx);
  const [found] = await tx.$queryRaw<{ productId: string; name: string; version: number }[]>`
    SELECT "productId", name, version FROM "Ladder" JOIN "Scenario" ON "Scenario".id = "scenarioId"
    WHERE "Ladder".id = ${ladderId}`;
  const ladder = (await readLadders(db, context, [ladderId])).get(ladderId);
  const [draft] = found ? await lockProducts(db, context, 'id', [found.productId]) : [];
  if (!found || !ladder || !draft) throw notFound(field, 'ladder', ladderId);
  // After the lock, which archiving and leaving a style take too.
  const scenario = await tx.scenario.findUniqueOrThrow({
    where: { id: ladder.scenarioId },
    omit: { plan: true },
  });
  if (scenario.productId !== found.productId) return lockCandidate(tx, context, ladderId, field);
  if (await isArchived(tx, draft)) {
    throw refusal('CONFLICT', field, `${draft.state.sku} is archived. Restore it first.`);
  }
  if (scenario.archivedAt !== null) {
    throw refusal('CONFLICT', field, "The ladder's scenario is archived. Restore it first.");
  }
  const name = `version ${found.version} of “${found.name}” for ${priceNameOf(draft.state)}`;
  return { draft, ladder, name, outcome: takeover(draft.state, ladder, draft.at) };
}

export async function goLive(tx: Transaction, context: Context, { draft, ladder }: Candidate): Promise<void> {
  draft.pricing.replace('PUBLICATION', (state) => takeover(state, ladder, draft.at).state);
  await saveDrafts(writerOf(tx), context, [draft], { columns: touched });
}

export function effectsOf({
  outcome,
}: Candidate): Pick<Publication, 'overrides' | 'priceBefore' | 'priceAfter'> {
  const stored = (price: number | null): bigint | null => (price === null ? null : BigInt(price));
  const { overrides, priceBefore, priceAfter } = outcome;
  return { overrides, priceBefore: stored(priceBefore), priceAfter: stored(priceAfter) };
}
