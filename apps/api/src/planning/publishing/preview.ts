import { formatAmount } from '@rungs/pricing-core';
import { optionalAmount } from '../../catalog/amounts.ts';
import { priceAt } from '../../selling/promise/posted-price.ts';
import { type Takeover, takeover } from '../../selling/promise/takeover.ts';
import { loadDraft } from '../../selling/store/load-states.ts';
import { readLadders } from '../../selling/store/read-ladders.ts';
import { prepared } from '../../selling/store/sql.ts';
import { notFound } from '../../server/errors/refusal.ts';
import type { Context } from '../../server/runtime/context.ts';
import type { PublishPreview } from './publication-types.ts';

export function warningsOf({ overrides, cut, state: { currency } }: Takeover): string[] {
  const warnings = overrides.includes('NOT_ROBUST') ? ['Under this ladder shoppers gain by waiting.'] : [];
  if (!cut) return warnings;
  const fall = `from ${formatAmount(cut.from, currency)} to ${formatAmount(cut.to, currency)} ${currency}`;
  const when = cut.atStart ? ' when its season starts, before the present one would have ended' : '';
  return [...warnings, `Publishing it would cut the posted price ${fall}${when}.`];
}

export async function previewPublish(
  context: Context,
  productId: string,
  ladderId: string,
): Promise<PublishPreview> {
  const draft = await loadDraft(context, productId);
  const ladder = (await readLadders(prepared(context.pool), context, [ladderId])).get(ladderId);
  if (!draft || !ladder) throw notFound(['id'], 'ladder', ladderId);
  const outcome = takeover(draft.state, ladder, draft.at);
  const { currency } = draft.state;
  const atStart = draft.at < ladder.startsAt ? priceAt(outcome.state, ladder.startsAt) : null;
  return {
    priceBefore: optionalAmount(outcome.priceBefore, currency),
    priceAfter: optionalAmount(outcome.priceAfter, currency),
    priceAtStart: optionalAmount(atStart, currency),
    currency,
    overrides: outcome.overrides,
    warnings: warningsOf(outcome),
    needsReason: outcome.overrides.length > 0,
    needsApproval: context.settings.RUNGS_REQUIRE_APPROVAL,
  };
}
