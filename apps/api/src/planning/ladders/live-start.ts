import type { Market, Start } from '@rungs/pricing-core';
import { dayOf } from '../../selling/promise/live-ladder.ts';
import { loadDraft } from '../../selling/store/load-states.ts';
import type { Context } from '../../server/runtime/context.ts';
import type { ScenarioWithProduct } from '../scenarios/load-scenarios.ts';
import { evidenceFor, stockAndEvidence } from './season-so-far.ts';

/** The stock, time, price and sales of now, if this is its product's live scenario. */
export async function liveStart(
  context: Context,
  scenario: ScenarioWithProduct,
  market: Market,
): Promise<Start | null> {
  if (scenario.product.liveLadderId === null) return null;
  const draft = await loadDraft(context, scenario.productId);
  const ladder = draft?.state.ladder;
  if (!draft || ladder?.scenarioId !== scenario.id) return null;

  const known = stockAndEvidence(draft, market, await evidenceFor(context, draft, scenario.startsAt, market));
  const day = dayOf({ startsAt: scenario.startsAt.getTime() }, draft.at);
  const asPlanned =
    known.stock === market.stock &&
    (known.sizes ?? []).every((stock, i) => stock === market.sizes?.[i]?.stock);
  if (day < 0) return asPlanned ? null : { ...known, day: 0, price: null };
  // A list price is no floor, nor is the last price of a season that ended before this one began.
  const continues = ladder.startsAt <= draft.at && scenario.startsAt.getTime() < ladder.endsAt;
  return { ...known, day: Math.min(day, market.days), price: continues ? draft.price : null };
}
