import { refusal } from '../../server/errors/refusal.ts';
import type { Context } from '../../server/runtime/context.ts';
import { isoTime } from '../store/sql.ts';
import { checkHoldSeconds, type HoldExtendInput, MAX_HOLD_SECONDS } from './checkout-inputs.ts';
import type { Hold } from './checkout-types.ts';
import { requireActive, storedHold, withHold } from './holds.ts';

/** Never shortens a hold, so a repeat does no harm. The limit counts from its creation, or a price could be kept for ever. */
export async function extendHold(context: Context, { holdId, seconds }: HoldExtendInput): Promise<Hold> {
  checkHoldSeconds(seconds);
  await withHold(context, holdId, (lines, { statement }) => {
    lines.forEach(requireActive);
    const now = Math.max(...lines.map(({ draft }) => draft.at));
    const latest = Math.min(...lines.map(({ createdAt }) => createdAt)) + MAX_HOLD_SECONDS * 1000;
    const expiresAt = now + seconds * 1000;
    if (expiresAt > latest) {
      const message = `seconds must be at most ${Math.floor((latest - now) / 1000)}: a hold ends within a day of being made.`;
      throw refusal('INVALID', ['input', 'seconds'], message);
    }
    statement.add(`UPDATE "HoldLine" SET "expiresAt" = greatest("expiresAt", ${statement.bind(isoTime(expiresAt))}::timestamptz)
      WHERE "holdId" = ${statement.bind(holdId)}`);
  });
  return storedHold(context, holdId);
}
