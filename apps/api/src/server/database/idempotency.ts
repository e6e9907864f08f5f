import { refusal } from '../errors/refusal.ts';
import { requiredText } from '../errors/text.ts';
import type { Services, Transaction } from '../runtime/context.ts';
import { fingerprint } from './json.ts';

const FIELD = ['input', 'idempotencyKey'];
const MAX_KEY_LENGTH = 255;

export interface Attempt {
  /** The mutation's name. Each has its own keys. */
  readonly operation: string;
  readonly key: string;
  readonly fingerprint: string;
}

export function attemptOf(operation: string, input: { idempotencyKey?: string | null }): Attempt | null {
  if (input.idempotencyKey == null) return null;
  const key = requiredText(input.idempotencyKey, FIELD, MAX_KEY_LENGTH);
  return { operation, key, fingerprint: fingerprint({ ...input, idempotencyKey: null }) };
}

/** The id of what an earlier request with this key made, if there was one. */
export async function earlierResult(
  db: Transaction | Services['prisma'],
  attempt: Attempt | null,
): Promise<string | null> {
  if (!attempt) return null;
  const { operation, key } = attempt;
  const earlier = await db.idempotencyKey.findUnique({ where: { operation_key: { operation, key } } });
  if (earlier && earlier.fingerprint !== attempt.fingerprint) {
    throw refusal('CONFLICT', FIELD, 'This idempotencyKey was already used with other input.');
  }
  return earlier?.resultId ?? null;
}

/**
 * Runs `create` once for a key and returns the id of what it made. A simultaneous twin waits on the
 * key's row and then gets the same id. A refusal rolls the key back, so it can be tried again.
 */
export async function once(
  tx: Transaction,
  attempt: Attempt | null,
  create: () => Promise<string>,
): Promise<string> {
  if (!attempt) return create();
  const claim = await tx.idempotencyKey.createMany({ data: [attempt], skipDuplicates: true });
  const earlier = claim.count === 0 ? await earlierResult(tx, attempt) : null;
  if (earlier !== null) return earlier;
  const resultId = await create();
  await tx.idempotencyKey.updateMany({
    where: { operation: attempt.operation, key: attempt.key },
    data: { resultId },
  });
  return resultId;
}
