import { toJson } from '../server/database/json.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';

export interface AuditEvent {
  /** The mutation's name, such as `ladderPublish`. */
  readonly action: string;
  readonly subjectId: string;
  /** One sentence for the log's reader. Never a secret. */
  readonly summary: string;
  readonly details?: object;
}

/** Records who changed what, in the transaction that makes the change. */
export async function recordAudit(
  tx: Transaction,
  context: Pick<Context, 'actor' | 'now'>,
  event: AuditEvent,
): Promise<void> {
  const { kind: actorKind, id: actorId, name: actorName } = context.actor;
  const details = event.details && toJson(event.details);
  await tx.auditEntry.createMany({
    data: { ...event, details, actorKind, actorId, actorName, at: context.now() },
  });
}
