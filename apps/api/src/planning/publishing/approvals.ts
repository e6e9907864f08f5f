import type { Publication } from '@rungs/db';
import { inputField, joinMessages, say } from '@rungs/pricing-core/internal';
import { recordAudit } from '../../access/record-audit.ts';
import { optionalReason } from '../../selling/reasons.ts';
import { lockWholeStyles } from '../../selling/store/lock-products.ts';
import { writerOf } from '../../selling/store/sql.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import { notFound, refusal } from '../../server/errors/refusal.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import { effectsOf, goLive, lockCandidate } from './candidate.ts';
import { warningsOf } from './preview.ts';
import type { PublicationRejectInput } from './publication-inputs.ts';

const FIELD = ['input', 'publicationId'];

/** A publication changes only under the lock of its product. */
async function lockPending(tx: Transaction, id: string): Promise<Publication & { product: { sku: string } }> {
  const asked = await tx.publication.findUnique({ where: { id }, select: { productId: true } });
  if (asked) await lockWholeStyles(writerOf(tx), 'id', [asked.productId]);
  const publication = await tx.publication.findUnique({
    where: { id },
    include: { product: { select: { sku: true } } },
  });
  if (!publication) throw notFound(FIELD, 'publication', id);
  if (publication.state === 'PENDING') return publication;
  throw refusal('CONFLICT', FIELD, `The publication is already ${publication.state.toLowerCase()}.`);
}

function decision({ actor, now }: Context): Pick<Publication, 'decidedById' | 'decidedBy' | 'decidedAt'> {
  return { decidedById: actor.id, decidedBy: actor.name, decidedAt: now() };
}

export function approvePublication(context: Context, id: string): Promise<Publication> {
  return inTransaction(context, async (tx) => {
    const pending = await lockPending(tx, id);
    if (pending.requestedById === context.actor.id) {
      throw refusal('CONFLICT', FIELD, 'You asked for this publication, so somebody else has to approve it.');
    }
    // Sales since the request may have raised the price, and turned it into a cut.
    const candidate = await lockCandidate(tx, context, pending.ladderId, FIELD);
    if (candidate.outcome.overrides.length > 0 && !pending.overrideReason) {
      const advice = say`Recompute the ladder, or ask again with ${inputField('overrideReason', 'an overrideReason')}.`;
      throw refusal('NOT_ROBUST', FIELD, joinMessages([...warningsOf(candidate.outcome), advice]));
    }
    await goLive(tx, context, candidate);
    await recordAudit(tx, context, {
      action: 'publicationApprove',
      subjectId: pending.ladderId,
      summary: `Approved and published ${candidate.name}, as ${pending.requestedBy} had asked.`,
      details: { overrideReason: pending.overrideReason, overrides: candidate.outcome.overrides },
    });
    const data = { ...effectsOf(candidate), ...decision(context) };
    return tx.publication.update({ where: { id }, data: { ...data, state: 'PUBLISHED' } });
  });
}

export function rejectPublication(context: Context, input: PublicationRejectInput): Promise<Publication> {
  const rejectReason = optionalReason(input.reason, 'reason');
  return inTransaction(context, async (tx) => {
    const { id, ladderId, requestedBy, product } = await lockPending(tx, input.publicationId);
    await recordAudit(tx, context, {
      action: 'publicationReject',
      subjectId: ladderId,
      summary: `Rejected the request of ${requestedBy} to publish a ladder for ${product.sku}.`,
      details: { reason: rejectReason },
    });
    return tx.publication.update({
      where: { id },
      data: { ...decision(context), state: 'REJECTED', rejectReason },
    });
  });
}
