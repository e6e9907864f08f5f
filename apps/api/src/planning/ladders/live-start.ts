import type { Market, Start } from '@rungs/pricing-core';
import type { Draft } from '../../selling/promise/draft.ts';
import { dayOf } from '../../selling/promise/live-ladder.ts';
import { loadDraft } from '../../selling/store/load-states.ts';
import type { Context } from '../../server/runtime/context.ts';
import type { ScenarioWithProduct } from '../scenarios/load-scenarios.ts';

/** In the order of `Style.products`, as the market's sizes are. */
function sizesOnHand({ sharing, state }: Draft, market: Market): Pick<Start, 'sizes'> {
  if (state.onHand === null || sharing.length < 2 || sharing.length !== market.sizes?.length) return {};
  const states = sharing.map((draft) => draft.state).sort((left, right) => (left.id < right.id ? -1 : 1));
  return { sizes: states.map(({ stock }) => stock ?? 0) };
}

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

  const stock = draft.state.onHand ?? market.stock;
  const sizes = sizesOnHand(draft, market);
  const day = dayOf({ startsAt: scenario.startsAt.getTime() }, draft.at);
  if (day < 0) return stock === market.stock ? null : { day: 0, stock, price: null, ...sizes };
  // A list price is no floor, nor is the last price of a season that ended before this one began.
  const continues = ladder.startsAt <= draft.at && scenario.startsAt.getTime() < ladder.endsAt;
  return { day: Math.min(day, market.days), stock, price: continues ? draft.price : null, ...sizes };
}
