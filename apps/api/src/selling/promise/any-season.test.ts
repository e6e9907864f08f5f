// The promise against a model that knows only one thing: the latest end of any season that shoppers have seen running.
import { type EvaluateInput, solve } from '@rungs/pricing-core';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { calendar, customLadder, DAY, RISING } from '../testing/shop.ts';
import { Draft } from './draft.ts';
import { type LiveLadder, liveLadderOf } from './live-ladder.ts';
import { priceAt } from './posted-price.ts';
import type { ProductState } from './product-state.ts';
import { isPromised } from './promise.ts';
import { afterClose, takeover } from './takeover.ts';

const START = Date.parse('2030-03-01T00:00:00Z');
const SEQUENCES = 3000;

const SOLUTIONS = [2, 20].flatMap((days) =>
  [
    [RISING, 0],
    [customLadder({ 20: '60.00' }), 0],
    [customLadder({ 20: '300.00' }), 0],
    [calendar([0, '90.00'], [1, '240.00']), 0],
    [{ kind: 'PACED_LADDER' }, 0],
    [{ kind: 'PACED_LADDER' }, 0.5],
  ].map(([policy, monitoringCost]) => {
    const market = {
      stock: 20,
      days,
      arrivalsPerDay: 200 / days,
      curve: { exponential: { mean: 100 } },
      monitoringCost,
    };
    return solve({ market, policy } as EvaluateInput);
  }),
);

const NEW_PRODUCT = {
  ...{ id: '', sku: '', styleCode: null, leadId: null, currency: 'USD', listPrice: 15_000, ladder: null },
  ...{ stock: 20, held: 0, onHand: 20, inCarts: 0, offSale: false, maxUnitsPerOrder: null },
  ...{ anchorPrice: null, anchorAt: null, lastSaleAt: null, keptLevel: null, promisedUntil: null },
  ...{ recordedPrice: 15_000, recordedAt: START, recordedCount: 1 },
};

const steps = fc.array(
  fc.record({
    days: fc.constantFrom(0, 0, 0.3, 1, 4),
    action: fc.constantFrom(
      'publish',
      'publish',
      'publish',
      'close',
      'sell',
      'hold',
      'release',
      'count',
      'list',
      'leave',
    ),
    size: fc.noBias(fc.nat(35)),
    startsInDays: fc.constantFrom(-30, -10, -1, 0, 0, 0.5, 3, 30),
  }),
  { minLength: 20, maxLength: 20 },
);

class Shop {
  state: ProductState = NEW_PRODUCT;
  at = START;
  promisedTo = 0;
  /** In cents a day. */
  slide = 0;
  seen = { refusedCuts: 0, refusedCloses: 0, closes: 0, outlivedLadders: 0 };

  promisedAt(at: number): number {
    const { ladder } = this.state;
    return Math.max(this.promisedTo, ladder && ladder.startsAt <= at ? ladder.endsAt : 0);
  }

  /** Looks at every moment at which the price may jump. */
  wait(days: number): Draft {
    const { state } = this;
    const until = this.at + days * DAY;
    const dates = [state.ladder?.startsAt, state.ladder?.endsAt, this.promisedTo].flatMap((at) =>
      at ? [at - 1, at] : [],
    );
    for (const at of [
      ...dates.filter((each) => each > this.at && each < until).sort((a, b) => a - b),
      until,
    ]) {
      const fall = priceAt(state, this.at)! - priceAt(state, at)!;
      if (at < this.promisedAt(this.at)) expect(fall).toBeLessThan((this.slide * (at - this.at)) / DAY + 1);
      [this.promisedTo, this.at] = [this.promisedAt(at), at];
    }
    return Draft.together([{ state, expiries: [], nextExpiryAt: null }], until)[0]!;
  }

  publish(draft: Draft, size: number, startsInDays: number): void {
    const solution = SOLUTIONS[size % SOLUTIONS.length]!;
    const startsAt = this.at + startsInDays * DAY;
    const place = { id: '', scenarioId: '', startsAt, endsAt: startsAt + solution.market.days * DAY };
    const ladder: LiveLadder = liveLadderOf(place, solution);
    const { overrides, state } = takeover(draft.state, ladder, this.at);
    if (overrides.length > 0) return void this.seen.refusedCuts++;
    draft.pricing.replace('PUBLICATION', () => state);
    this.slide = solution.market.monitoringCost * 100;
    if (ladder.endsAt < this.promisedTo && this.at < this.promisedTo) this.seen.outlivedLadders++;
  }

  close(draft: Draft): void {
    expect(isPromised(draft.state, this.at)).toBe(this.at < this.promisedTo);
    if (this.at < this.promisedTo) return void this.seen.refusedCloses++;
    draft.pricing.replace('SEASON_CLOSE', (state) => afterClose(state, this.at));
    expect(draft.price).toBe(draft.state.listPrice);
    this.seen.closes++;
  }

  play({ days, action, size, startsInDays }): void {
    const draft = this.wait(days);
    const before = draft.price!;
    const units = Math.min(draft.available!, 1 + (size % 9));
    if (action === 'publish') this.publish(draft, size, startsInDays);
    if (action === 'close') this.close(draft);
    if (action === 'sell' && units > 0) draft.setStock(draft.state.stock! - units, { kind: 'SALE' });
    if (action === 'hold' && units > 0) draft.hold(units, Infinity);
    if (action === 'release') draft.release(draft.state.held);
    if (action === 'count') draft.setStock(size, { kind: 'COUNT' });
    if (action === 'list') draft.setListPrice(1000 * (size + 1), 'USD');
    if (action === 'leave' && size < 6) draft.leave();
    if (this.at < this.promisedTo) expect(draft.price).toBeGreaterThanOrEqual(before);
    this.state = draft.state;
  }
}

it('never cuts a promised price without a reason, whatever seasons are published and closed', async () => {
  const { seen } = new Shop();
  const property = fc.property(steps, (plan) => {
    const shop = Object.assign(new Shop(), { seen });
    for (const step of plan) shop.play(step);
  });
  await fc.assert(property, { seed: 12, numRuns: SEQUENCES });
  for (const [event, count] of Object.entries(seen)) expect(count, event).toBeGreaterThan(500);
});
