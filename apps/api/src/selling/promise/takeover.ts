/*
 * What publishing a ladder does to the posted price:
 *
 *   1. Is a price promised to shoppers? If not, the ladder starts afresh.
 *   2. Would the ladder undercut that price? Then it starts afresh too, and that is a cut, which needs a reason.
 *   3. Otherwise it carries the promise on.
 */
import type { Override } from '@rungs/db';
import { postedPrice } from '@rungs/pricing-core';
import { dayOf, type LiveLadder } from './live-ladder.ts';
import { anchored, levelOf, priceAt } from './posted-price.ts';
import type { PriceState } from './price-state.ts';
import { promiseEnd } from './promise.ts';

export interface Cut {
  readonly from: number;
  readonly to: number;
  /** The price falls when the new season starts, and not at once. */
  readonly atStart: boolean;
}

export interface Takeover {
  /** The state once published, with a reason if one is needed. */
  readonly state: PriceState;
  readonly cut: Cut | null;
  /** What needs a reason. */
  readonly overrides: Override[];
  readonly priceBefore: number | null;
  readonly priceAfter: number | null;
}

type Outcome = Pick<Takeover, 'state' | 'cut'>;

interface Promised {
  readonly price: number;
  readonly until: number;
}

export function takeover(before: PriceState, ladder: LiveLadder, at: number): Takeover {
  const promised = promiseThatBinds(before, ladder, at);
  const swapped = withLadder(before, ladder);
  const start = at < ladder.startsAt ? startLater : startNow;
  const { state, cut } = start(swapped, ladder, at, promised);

  const overrides: Override[] = [];
  if (!ladder.robust) overrides.push('NOT_ROBUST');
  if (cut) overrides.push('PRICE_CUT');
  return { state, cut, overrides, priceBefore: priceAt(before, at), priceAfter: priceAt(state, at) };
}

/** Closing the season brings the list price back. */
export function afterClose(state: PriceState, at: number): PriceState {
  return anchored(withLadder(state, null), at);
}

function withLadder(state: PriceState, ladder: LiveLadder | null): PriceState {
  return { ...state, ladder, keptLevel: null, promisedUntil: null };
}

function promiseThatBinds(before: PriceState, next: LiveLadder, at: number): Promised | null {
  const old = before.ladder;
  // A season that is dated back into a finished one prolongs it, so the last price binds again.
  const prolongs = old !== null && old.endsAt <= at && next.startsAt < old.endsAt;
  const until = promiseEnd(before, at) ?? (prolongs ? old.endsAt : null);
  const price = priceAt(before, at);
  return until === null || price === null ? null : { price, until };
}

/** The new season is under way, so its ladder sets the price at once. */
function startNow(state: PriceState, ladder: LiveLadder, at: number, promised: Promised | null): Outcome {
  if (!promised) return { state: openAt(state, ladder, at), cut: null };

  const undercuts = askingPrice(state, ladder, at) < promised.price;
  // A shorter season does not shorten the promise.
  const promisedUntil = promised.until > ladder.endsAt ? promised.until : null;
  const opened = openAt({ ...state, promisedUntil }, ladder, at, undercuts ? 0 : promised.price);
  // Look at the price itself: a ladder that may fall freely heeds no floor.
  const to = opened.anchorPrice;
  return { state: opened, cut: to < promised.price ? { from: promised.price, to, atStart: false } : null };
}

/** The new season is still to come, so the list price holds until then. */
function startLater(state: PriceState, ladder: LiveLadder, at: number, promised: Promised | null): Outcome {
  const afresh = anchored(state, at);
  if (!promised) return { state: afresh, cut: null };

  const meanwhile = state.listPrice ?? promised.price;
  if (meanwhile < promised.price) {
    return { state: afresh, cut: { from: promised.price, to: meanwhile, atStart: false } };
  }
  const opening = priceAt(afresh, ladder.startsAt) ?? meanwhile;
  if (opening < meanwhile && ladder.startsAt < promised.until) {
    return { state: afresh, cut: { from: meanwhile, to: opening, atStart: true } };
  }
  return { state: { ...afresh, anchorPrice: meanwhile, promisedUntil: promised.until }, cut: null };
}

/**
 * The ladder's price for today's stock before any slide. A sliding ladder has always slid a little between
 * being solved and being published, and that alone must not make it a cut.
 */
function askingPrice(state: PriceState, ladder: LiveLadder, at: number): number {
  const { policy } = ladder;
  const day = dayOf(ladder, at);
  const stock = levelOf(state, ladder);
  return postedPrice(policy, { stock, day, lastSaleDay: day, lastPrice: policy.openingPrice });
}

/** Posts the ladder's price for today's stock: not under `floor`, nor under its price had nothing sold. */
function openAt(
  state: PriceState,
  ladder: LiveLadder,
  at: number,
  floor = 0,
): PriceState & { anchorPrice: number } {
  const { policy } = ladder;
  const day = dayOf(ladder, at);
  const hadNothingSold = postedPrice(policy, {
    stock: policy.stock,
    day,
    lastPrice: policy.openingPrice,
    lastPriceDay: policy.startDay,
  });
  const anchorPrice = postedPrice(policy, {
    stock: levelOf(state, ladder),
    day,
    lastSaleDay: state.lastSaleAt === null ? null : dayOf(ladder, state.lastSaleAt),
    lastPrice: Math.max(hadNothingSold, floor),
  });
  return { ...state, anchorAt: at, anchorPrice };
}
