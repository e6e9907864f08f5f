import { formatAmount, rungsOn } from '@rungs/pricing-core';
import { optionalAmount } from '../../catalog/amounts.ts';
import type { Draft } from '../../selling/promise/draft.ts';
import { dayOf, type LiveLadder, phaseAt } from '../../selling/promise/live-ladder.ts';
import { paceAt } from '../../selling/promise/pace.ts';
import { afterChange, priceAt } from '../../selling/promise/posted-price.ts';
import { promiseEnd } from '../../selling/promise/promise.ts';
import { nextChange } from '../../selling/promise/time-changes.ts';
import type { Season, StockStep, TimeStep } from './season-types.ts';

export interface LiveSeason extends Season {
  readonly draft: Draft;
  readonly live: LiveLadder;
}

export function seasonOf(draft: Draft): LiveSeason | null {
  const { state, at } = draft;
  const live = state.ladder;
  if (!live) return null;
  const promisedUntil = promiseEnd(state, at);
  return {
    draft,
    live,
    phase: phaseAt(live, at),
    startsAt: new Date(live.startsAt),
    endsAt: new Date(live.endsAt),
    day: dayOf(live, at),
    pace: paceAt(state, at),
    closeNeedsReason: promisedUntil !== null,
    promisedUntil: promisedUntil === null ? null : new Date(promisedUntil),
  };
}

export function nextStockStep({ draft, live, day }: LiveSeason): StockStep | null {
  const { state, at, price } = draft;
  if (phaseAt(live, at) !== 'RUNNING') return null;
  for (const { fromStock } of rungsOn(live.policy, day)) {
    const afterUnits = (state.onHand ?? 0) - fromStock;
    if (afterUnits < 1) continue;
    const next = priceAt(afterChange(state, at, { onHand: fromStock, lastSaleAt: at }), at);
    if (next !== null && next !== price) return { afterUnits, price: formatAmount(next, state.currency) };
  }
  return null;
}

export function nextTimeStep({ draft: { state, at } }: LiveSeason): TimeStep | null {
  const next = nextChange(state, at);
  return next && { at: new Date(next.at), price: optionalAmount(priceAt(state, next.at), state.currency) };
}
