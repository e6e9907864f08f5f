import type { Publication } from '@rungs/db';
import { inputField, say } from '@rungs/pricing-core/internal';
import { recordAudit } from '../../access/record-audit.ts';
import { optionalReason } from '../../selling/reasons.ts';
import { refusal } from '../../server/errors/refusal.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import { type Candidate, effectsOf, goLive, lockCandidate } from './candidate.ts';
import { warningsOf } from './preview.ts';
import type { LadderPublishInput } from './publication-inputs.ts';

const LADDER_ID = ['input', 'ladderId'];

/** The publication that already does what is asked, so that a retry changes nothing. */
async function alreadyDone(
  tx: Transaction,
  { draft, ladder, outcome }: Candidate,
  overrideReason: string | null,
): Promise<Publication | null> {
  const ladderId = ladder.id;
  // With a reason, the live ladder may be published again to let go of a price that a restock left high.
  if (draft.state.ladder?.id === ladderId && !(overrideReason && outcome.cut)) {
    return tx.publication.findFirst({ where: { ladderId, state: 'PUBLISHED' }, orderBy: { id: 'desc' } });
  }
  const pending = await tx.publication.findFirst({ where: { ladderId, state: 'PENDING', overrideReason } });
  return pending && outcome.overrides.every((each) => pending.overrides.includes(each)) ? pending : null;
}

/** Makes a ladder live, or asks for approval where the setting requires it: see the `state` of the result. */
export async function publishLadder(
  tx: Transaction,
  context: Context,
  input: LadderPublishInput,
): Promise<Publication> {
  const overrideReason = optionalReason(input.overrideReason, 'overrideReason');
  const candidate = await lockCandidate(tx, context, input.ladderId, LADDER_ID);
  const { draft, outcome, name } = candidate;
  const waits = context.settings.RUNGS_REQUIRE_APPROVAL;
  const done = await alreadyDone(tx, candidate, overrideReason);
  if (done && (waits || done.state === 'PUBLISHED')) return done;
  if (outcome.overrides.length > 0 && !overrideReason) {
    const message = say`${warningsOf(outcome).join(' ')} Give ${inputField('overrideReason', 'an overrideReason')} to publish it anyway.`;
    throw refusal('NOT_ROBUST', LADDER_ID, message);
  }

  const { id: productId, currency } = draft.state;
  const now = new Date(draft.at);
  await tx.publication.updateMany({
    where: { productId, state: 'PENDING' },
    data: { state: 'SUPERSEDED', decidedAt: now },
  });
  if (!waits) await goLive(tx, context, candidate);
  const reason = overrideReason ? ` Override: ${overrideReason}` : '';
  await recordAudit(tx, context, {
    action: 'ladderPublish',
    subjectId: input.ladderId,
    summary: `${waits ? 'Asked to publish' : 'Published'} ${name}.${reason}`,
    details: { overrideReason, overrides: outcome.overrides },
  });
  return tx.publication.create({
    data: {
      ...effectsOf(candidate),
      productId,
      ladderId: input.ladderId,
      currency,
      overrideReason,
      state: waits ? 'PENDING' : 'PUBLISHED',
      requestedById: context.actor.id,
      requestedBy: context.actor.name,
      requestedAt: now,
      decidedAt: waits ? null : now,
    },
  });
}
