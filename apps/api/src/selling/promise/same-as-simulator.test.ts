import { type EvaluateInput, nextPriceChange, postingPolicy, solve, Till } from '@rungs/pricing-core';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { calendar, customLadder, DAY, RISING } from '../testing/shop.ts';
import { dayOf, liveLadderOf } from './live-ladder.ts';
import { afterChange, priceAt } from './posted-price.ts';
import type { PriceState } from './price-state.ts';
import { nextChange } from './time-changes.ts';

const START = Date.parse('2030-03-01T00:00:00Z');
const END = START + 10 * DAY;
const MARKET = { stock: 12, days: 10, arrivalsPerDay: 12, curve: { exponential: { mean: 100 } } };
const DIPPING = customLadder({ 12: '100.00', 9: '120.00', 4: '118.00' });

const POLICIES: [string, object, number][] = [
  ['a rising ladder', RISING, 0],
  ['a drifting ladder', { kind: 'DISCOUNTED', drift: 3 }, 3],
  ['a paced ladder', { kind: 'PACED_LADDER' }, 0],
  ['a sliding paced ladder', { kind: 'PACED_LADDER' }, 8],
  ['a price that falls freely', { kind: 'MYOPIC_OPTIMAL' }, 0],
  ['a dip that is posted as a slide', DIPPING, 100],
  ['a dip that is posted at once', DIPPING, 0],
  ['a calendar', calendar([0, '90.00'], [3.3, '140.00'], [7, '60.00']), 0],
];

function shopFor(policy: object, monitoringCost: number) {
  const solution = solve({ market: { ...MARKET, monitoringCost }, policy } as EvaluateInput);
  const ladder = liveLadderOf({ id: '', scenarioId: '', startsAt: START, endsAt: END }, solution);
  const blank = { anchorPrice: null, anchorAt: null, lastSaleAt: null, keptLevel: null, promisedUntil: null };
  const opening = { ...blank, ladder, inCarts: 0, onHand: MARKET.stock, listPrice: null } as PriceState;
  return { policy: postingPolicy(solution), ladder, opening };
}

const events = fc.array(
  fc.record({
    wait: fc.oneof(fc.constant(0), fc.nat(60_000), fc.noBias(fc.nat(DAY))),
    sale: fc.constantFrom(true, true, true, false),
  }),
  { minLength: 20, maxLength: 40 },
);

it.each(POLICIES)(
  'posts what the simulator posts, through sales, sell-outs and returns: %s',
  async (_, ...plan) => {
    const { policy, ladder, opening } = shopFor(...plan);
    let sellOuts = 0;
    const property = fc.property(events, (season) => {
      const till = new Till(policy);
      let [state, at] = [opening, START];
      for (const { wait, sale } of season) {
        if ((at += wait) >= END) return;
        const day = dayOf(ladder, at);
        expect(priceAt(state, at)).toBe(till.priceOn(day));
        if (sale && till.stock > 0) {
          till.sell(day, 0);
          state = afterChange(state, at, { onHand: till.stock, lastSaleAt: at });
        } else {
          till.takeBack(day, 0);
          state = afterChange(state, at, { onHand: till.stock });
        }
        if (till.stock === 0) sellOuts++;
        expect(priceAt(state, at)).toBe(till.priceOn(day));
      }
    });
    await fc.assert(property, { seed: 10, numRuns: 60 });
    expect(sellOuts).toBeGreaterThan(0);
  },
);

it.each(POLICIES)('announces the change that pricing-core foresees, to the millisecond: %s', (_, ...plan) => {
  const { policy, ladder, opening } = shopFor(...plan);
  for (const day of [0.5, 3, 6.25, 9.5]) {
    const at = START + day * DAY;
    const state = afterChange(opening, at, { onHand: 7, lastSaleAt: at });
    const foreseen = nextPriceChange(policy, {
      stock: 7,
      day,
      lastSaleDay: day,
      lastPrice: state.anchorPrice,
    });
    const announced = nextChange(state, at);
    expect(announced && priceAt(state, announced.at)).toBe(foreseen && foreseen.price);
    if (announced) expect(Math.abs(dayOf(ladder, announced.at) - foreseen!.day) * DAY).toBeLessThanOrEqual(1);
  }
});
