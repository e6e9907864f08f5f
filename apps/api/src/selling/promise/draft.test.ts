import { type EvaluateInput, solve } from '@rungs/pricing-core';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { calendar, customLadder, DAY, RISING } from '../testing/shop.ts';
import { Draft } from './draft.ts';
import { type LiveLadder, liveLadderOf } from './live-ladder.ts';
import { priceAt } from './posted-price.ts';
import type { ProductState } from './product-state.ts';
import { takeover } from './takeover.ts';

const START = Date.parse('2030-03-01T00:00:00Z');
const END = START + 10 * DAY;
const DIPPING = customLadder({ 20: '100.00', 15: '120.00', 5: '118.00' });

function ladderOf(policy: object, monitoringCost = 0) {
  const market = {
    stock: 20,
    days: 10,
    arrivalsPerDay: 20,
    curve: { exponential: { mean: 100 } },
    monitoringCost,
  };
  const solution = solve({ market, policy } as EvaluateInput);
  const place = { id: JSON.stringify(policy), scenarioId: '', startsAt: START, endsAt: END };
  return { ...liveLadderOf(place, solution), centsPerDay: monitoringCost * 100 };
}

const ROBUST = [
  ladderOf(RISING),
  ladderOf({ kind: 'GUARANTEED' }),
  ladderOf({ kind: 'DISCOUNTED', drift: 3 }, 3),
  ladderOf({ kind: 'PACED_LADDER' }),
  ladderOf({ kind: 'PACED_LADDER' }, 8),
  ladderOf({ kind: 'MYOPIC_OPTIMAL' }, 2000),
  ladderOf(DIPPING, 100),
  ladderOf(calendar([0, '90.00'], [3.3, '140.00'])),
];
const OVERRIDDEN = [
  ladderOf({ kind: 'MYOPIC_OPTIMAL' }),
  ladderOf(DIPPING),
  ladderOf(calendar([0, '90.00'], [3.3, '140.00'], [7, '60.00'])),
];

function published(ladder: LiveLadder): ProductState {
  const blank = { anchorPrice: null, anchorAt: null, lastSaleAt: null, keptLevel: null, promisedUntil: null };
  const recorded = { recordedPrice: 15_000, recordedAt: START - DAY, recordedCount: 1 };
  const product = {
    id: '',
    sku: '',
    currency: 'USD',
    stock: 20,
    held: 0,
    onHand: 20,
    inCarts: 0,
    listPrice: 15_000,
  };
  const state = {
    ...product,
    ...blank,
    ...recorded,
    ladder: null,
    onHand: 20,
    styleCode: null,
    leadId: null,
  };
  return { ...state, ...takeover(state, ladder, START - DAY).state };
}

const draftOf = (state: ProductState, at: number) =>
  Draft.together([{ state, expiries: [], nextExpiryAt: null }], at)[0]!;

const steps = fc.array(
  fc.record({
    wait: fc.oneof(fc.constant(0), fc.nat(60_000), fc.nat(2 * DAY)),
    action: fc.constantFrom('sell', 'sell', 'count', 'hold', 'release', 'list', 'publish'),
    size: fc.nat(30),
  }),
  { minLength: 15, maxLength: 30 },
);
type Step = typeof steps extends fc.Arbitrary<(infer Each)[]> ? Each : never;

function apply(draft: Draft, { action, size }: Step) {
  const { stock, held } = draft.state;
  const units = Math.min(draft.available!, 1 + (size % 7));
  if (action === 'sell' && units > 0) draft.setStock(stock! - units, { kind: 'SALE' });
  if (action === 'hold' && units > 0) draft.hold(units, Infinity);
  if (action === 'release') draft.release(held);
  if (action === 'count') draft.setStock(size, { kind: 'COUNT' });
  if (action === 'list') draft.setListPrice(size, 'USD');
}

const check = (property: fc.IProperty<any>) => fc.assert(property, { seed: 4, numRuns: 150 });

it('never lets a robust ladder fall faster than its monitoring cost, at any moment', async () => {
  expect(ROBUST.map(({ robust }) => robust)).not.toContain(false);
  await check(
    fc.property(fc.constantFrom(...ROBUST.keys()), steps, (first, plan) => {
      let ladder = ROBUST[first]!;
      let [state, at] = [published(ladder), START];
      for (const step of plan) {
        const draft = draftOf(state, at + step.wait);
        for (const moment of [...draft.priceRecords.map((record) => record.at), draft.at]) {
          if (moment <= START) continue;
          const fall = priceAt(state, moment - 1)! - priceAt(state, moment)!;
          expect(fall, 'at one moment').toBeLessThanOrEqual(1);
        }
        const allowed = (ladder.centsPerDay * step.wait) / DAY;
        expect(priceAt(state, at)! - draft.price!).toBeLessThan(allowed + 1);

        const before = draft.price!;
        const next = ROBUST[step.size % ROBUST.length]!;
        const outcome = takeover(draft.state, next, draft.at);
        if (step.action === 'publish' && !outcome.cut) {
          draft.pricing.replace('PUBLICATION', () => outcome.state);
          ladder = next;
        } else apply(draft, step);
        expect(draft.price).toBeGreaterThanOrEqual(before);
        [state, at] = [draft.state, draft.at];
      }
    }),
  );
});

it('lets an overridden ladder fall only by time and by units that shoppers take', async () => {
  await check(
    fc.property(fc.constantFrom(...OVERRIDDEN.keys()), steps, (index, plan) => {
      let [state, at] = [published(OVERRIDDEN[index]!), START];
      for (const step of plan) {
        const draft = draftOf(state, (at += step.wait));
        const before = draft.price!;
        apply(draft, step);
        if (!['sell', 'hold'].includes(step.action)) expect(draft.price).toBeGreaterThanOrEqual(before);
        state = draft.state;
      }
    }),
  );
});

it.each([...ROBUST, ...OVERRIDDEN])(
  'records the same history however often a worker looks: $id',
  (ladder) => {
    const start = published(ladder);
    const atOnce = draftOf(start, END + DAY);
    const stepwise = [];
    for (let draft = draftOf(start, START - DAY); draft.dueAt !== null;) {
      draft = draftOf(draft.state, draft.dueAt + 1234);
      stepwise.push(...draft.priceRecords);
    }
    expect(stepwise).toEqual(atOnce.priceRecords);
    expect(stepwise[0]).toMatchObject({
      at: START,
      cause: 'SEASON_START',
      amount: ladder.policy.openingPrice,
    });
    for (const { at, amount } of stepwise) expect(amount).toBe(priceAt(start, at));
    expect(stepwise.at(-1)!.amount).toBe(atOnce.price);
  },
);
