import { createClock } from '../market/arrival-clock.ts';
import { minorPerMajor } from '../money/currency.ts';
import { Random } from '../numerics/random.ts';
import { SolverError } from '../validation/errors.ts';
import { LIMITS } from '../validation/limits.ts';
import { Buyers } from './buyers.ts';
import { NO_WAIT, type Movement, type Outlook, type Shopper, valueAfter } from './outlook.ts';
import { Queue } from './queue.ts';
import { createFactors } from './season-demand.ts';
import { createPurchases, KEEPS, type Purchase, Shop } from './shop.ts';
import { curveOf, type Stage } from './stage.ts';
import { createTraits } from './traits.ts';

/** Counts over one or more seasons. */
export interface Counts {
  /** Shoppers drawn. */
  customers: number;
  /** Shoppers who chose to wait, whether or not they got a unit. */
  waiters: number;
  /** Net of returns. */
  units: number;
  returned?: number;
  /** Before returns. */
  unitsAfterWaiting: number;
  sellOuts: number;
}

export function noCounts(): Required<Counts> {
  return { customers: 0, waiters: 0, units: 0, returned: 0, unitsAfterWaiting: 0, sellOuts: 0 };
}

/** Told what happens in a season that beliefs are learnt from. */
export interface Witness {
  onMovement: (movement: Movement) => void;
  /** The shopper is reused for the next arrival. */
  onChoice: (shopper: Shopper, wait: number) => void;
}

/** Plays season number `run`, adds to `counts`, and returns its revenue in minor units. */
export type PlaySeason = (run: number, counts: Required<Counts>) => number;

interface Waiter {
  day: number;
  /** Random, so that those who come back at once are served in random order. */
  turn: number;
  /** What she will pay on that day. */
  value: number;
  purchase: Purchase;
}

const REPORTED_STREAMS = { arrivals: 0, behaviour: 1, factors: 4, purchases: 5, earlierSales: 6 };
const WITNESSED_STREAMS = { arrivals: 2, behaviour: 3, factors: 7, purchases: 8, earlierSales: 9 };

/**
 * Without an outlook nobody looks ahead. Each thing that is drawn has its own stream, so a run meets the same
 * shoppers whatever the policy and however many of them are strategic. Witnessed seasons have streams of their own.
 */
export function createSeason(stage: Stage, outlook: Outlook | null, witness?: Witness): PlaySeason {
  const { policy, market, seed, lowestPrice } = stage;
  const { strategicShare } = stage.customers;
  const streams = witness ? WITNESSED_STREAMS : REPORTED_STREAMS;
  const curve = curveOf(stage);
  const buyers = new Buyers(curve);
  const clock = createClock(market);
  const opening = clock.arrivalsBy(policy.startDay);
  const salvage = market.salvageValue * minorPerMajor(stage.currency);
  const factorsOf = createFactors(stage, streams.factors);
  const drawTraits = createTraits(stage);
  const drawPurchase = createPurchases(stage);
  const shopper: Shopper = { day: 0, price: 0, value: 0, valueDecay: 0, monitoringCost: 0 };

  /** Units that were sold before the simulated days come back in a Poisson number. */
  function expectEarlierSales(shop: Shop, run: number): void {
    const { returns } = market;
    if (!returns || !drawPurchase) return;
    const random = new Random(seed, streams.earlierSales, run);
    for (let left = stage.start?.comingBack ?? 0; (left += Math.log(random.next())) > 0;) {
      shop.expectBack(
        policy.startDay - returns.days * Math.log(random.next()),
        drawPurchase(random).size,
        null,
      );
    }
  }

  function passTime(queue: Queue<Waiter>, shop: Shop, until: number, counts: Counts): void {
    for (let waiter; (waiter = queue.takeBy(until));) {
      const { day, turn, value, purchase } = waiter;
      shop.takeReturnsBy(day);
      if (!shop.has(purchase.size)) continue;
      const price = shop.till.priceOn(day);
      if (value < price) continue;
      shop.sell(day, turn, price, purchase);
      counts.unitsAfterWaiting++;
    }
    shop.takeReturnsBy(until);
  }

  /** Lets the shopper choose. `valueScale` is the season's factor on what everyone would pay. */
  function chosenWait(view: Outlook, rank: number, valueScale: number): number {
    const mayGain = shopper.monitoringCost < view.fastestFall;
    if (!mayGain && !witness) return NO_WAIT;
    // A heavy tail can overflow, and a value past every possible price behaves the same.
    shopper.value = Math.min(valueScale * curve.priceAt(rank), LIMITS.minorUnits);
    const wait = mayGain ? view.choose(shopper) : NO_WAIT;
    witness?.onChoice(shopper, wait);
    return wait;
  }

  return (run, counts) => {
    const arrivals = new Random(seed, streams.arrivals, run);
    const behaviour = outlook ? new Random(seed, streams.behaviour, run) : arrivals;
    const purchases = drawPurchase ? new Random(seed, streams.purchases, run) : arrivals;
    const { traffic, willingnessToPay } = factorsOf(run);
    const drawnShare = curve.share(lowestPrice / willingnessToPay);
    const shop = new Shop(stage, witness?.onMovement);
    const queue = new Queue<Waiter>();
    expectEarlierSales(shop, run);
    const meanGap = 1 / (traffic * drawnShare);

    for (let time = opening; shop.maySellBy(policy.days);) {
      time -= Math.log(arrivals.next()) * meanGap;
      if (time >= clock.total) break;
      const day = clock.dayAt(time);
      const rank = arrivals.next() * drawnShare;
      if (outlook || drawPurchase) {
        passTime(queue, shop, day, counts);
        if (!shop.maySellBy(policy.days)) break;
      }
      counts.customers++;

      const purchase = drawPurchase ? drawPurchase(purchases) : KEEPS;
      // She is strategic if this is under 1. It is then uniform from 0 to 1, and serves as her turn in a queue.
      const turn = outlook ? behaviour.next() / strategicShare : 1;
      if (outlook) drawTraits(shopper, rank, behaviour);
      if (!shop.has(purchase.size)) continue;
      const price = shop.till.priceOn(day);
      if (price < lowestPrice)
        throw new SolverError('A price was posted below the lowest that was expected.');

      if (outlook && turn < 1) {
        shopper.day = day;
        shopper.price = price;
        const wait = chosenWait(outlook, rank, willingnessToPay);
        if (wait !== NO_WAIT) {
          const back = outlook.returnDay(day, wait);
          queue.add({ day: back, turn, value: valueAfter(shopper, back - day), purchase });
          counts.waiters++;
          continue;
        }
      }
      if (!buyers.include(rank, price / willingnessToPay)) continue;
      shop.sell(day, 1, price, purchase);
    }

    passTime(queue, shop, policy.days, counts);
    if (shop.till.stock === 0) counts.sellOuts++;
    // What comes back after the season is refunded too, and fetches the salvage value.
    shop.takeReturnsBy(Number.MAX_VALUE);
    counts.units += shop.sold - shop.returned;
    counts.returned += shop.returned;
    return shop.till.takings + salvage * shop.till.stock;
  };
}
