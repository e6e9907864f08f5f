import type { Market, Start } from '@rungs/pricing-core';
import { dayOf } from '../../selling/promise/live-ladder.ts';
import { loadDraft } from '../../selling/store/load-states.ts';
import type { Context } from '../../server/runtime/context.ts';
import type { ScenarioWithProduct } from '../scenarios/load-scenarios.ts';

/** The stock, time and price of now, if this is its product's live scenario. */
export async function liveStart(
  context: Context,
  scenario: ScenarioWithProduct,
  market: Market,
): Promise<Start | null> {
  if (scenario.product.liveLadderId === null) return null;
  const draft = await loadDraft(context, scenario.productId);
  const ladder = draft?.state.ladder;
  if (!draft || ladder?.scenarioId !== scenario.id) return null;

  const stock = draft.state.stock ?? market.stock;
  const day = dayOf({ startsAt: scenario.startsAt.getTime() }, draft.at);
  if (day < 0) return stock === market.stock ? null : { day: 0, stock, price: null };
  // A list price is no floor, nor is the last price of a season that ended before this one began.
  const continues = ladder.startsAt <= draft.at && scenario.startsAt.getTime() < ladder.endsAt;
  return { day: Math.min(day, market.days), stock, price: continues ? draft.price : null };
}
