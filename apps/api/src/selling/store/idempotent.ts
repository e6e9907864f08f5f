import { type Attempt, earlierResult } from '../../server/database/idempotency.ts';
import { asRefusal } from '../../server/errors/refusal.ts';
import type { Context } from '../../server/runtime/context.ts';
import type { Statement } from './statement.ts';

/** Claims the key in the statement that makes the change. A used key makes that statement fail. */
export function claimKey(statement: Statement, attempt: Attempt | null, resultId: string): void {
  if (attempt) statement.insert('IdempotencyKey', [{ ...attempt, resultId }]);
}

function isKeyTaken(error: unknown): boolean {
  return error instanceof Error && 'constraint' in error && error.constraint === 'IdempotencyKey_pkey';
}

/**
 * Tries first and looks for an earlier result only if that fails, which spares first attempts a round trip.
 * A repeat fails on its used key, or is refused because the first request took the stock or moved the price.
 */
export async function firstOrRepeat<Result>(
  context: Context,
  attempt: Attempt | null,
  first: () => Promise<Result>,
  repeat: (resultId: string) => Promise<Result>,
): Promise<Result> {
  try {
    return await first();
  } catch (error) {
    const resultId =
      asRefusal(error) || isKeyTaken(error) ? await earlierResult(context.prisma, attempt) : null;
    if (resultId === null) throw error;
    return repeat(resultId);
  }
}
