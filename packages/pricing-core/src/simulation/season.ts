import { createClock } from '../market/arrival-clock.ts';
import { minorPerMajor } from '../money/currency.ts';
import { Random } from '../numerics/random.ts';
import { SolverError } from '../validation/errors.ts';
import { LIMITS } from '../validation/limits.ts';
import { Buyers } from './buyers.ts';
import { NO_WAIT, type Outlook, type Sale, type Shopper, valueAfter } from './outlook.ts';
import { Queue } from './queue.ts';
import { curveOf, type Stage } from './stage.ts';
import { Till } from './till.ts';
import { createTraits } from './traits.ts';

/** Counts over one or more seasons. */
export interface Counts {
  /** Shoppers drawn. */
  customers: number;
  /** Shoppers who chose to wait, whether or not they got a unit. */
  waiters: number;
  units: number;
  unitsAfterWaiting: number;
  sellOuts: number;
}

export function noCounts(): Counts {
  return { customers: 0, waiters: 0, units: 0, unitsAfterWaiting: 0, sellOuts: 0 };
}

/** Told what happens in a season that beliefs are learnt from. */
export interface Witness {
  onSale: (sale: Sale) => void;
  /** The shopper is reused for the next arrival. */
  onChoice: (shopper: Shopper, wait: number) => void;
}

/** Plays season number `run`, adds to `counts`, and returns its revenue in minor units. */
export type PlaySeason = (run: number, counts: Counts) => number;

/**
 * Without an outlook nobody looks ahead. Arrivals and behaviour come from separate streams, so a run meets the same
 * shoppers whatever the policy and however many of them are strategic. Witnessed seasons have streams of their own.
 */
export function createSeason(stage: Stage, outlook: Outlook | null, witness?: Witness): PlaySeason {
  const { policy, market, seed, lowestPrice } = stage;
  const { strategicShare } = stage.customers;
  const curve = curveOf(stage);
  const buyers = new Buyers(curve);
  const clock = createClock(market);
  const drawnShare = curve.share(lowestPrice);
  const opening = clock.arrivalsBy(policy.startDay);
  const salvage = market.salvageValue * minorPerMajor(stage.currency);
  const drawTraits = createTraits(stage);
  const shopper: Shopper = { day: 0, price: 0, value: 0, valueDecay: 0, monitoringCost: 0 };
  const stream = witness ? 2 : 0;

  function serveWaiters(queue: Queue, till: Till, until: number, counts: Counts): void {
    for (let waiter; till.stock > 0 && (waiter = queue.takeBy(until));) {
      const { day, turn, value } = waiter;
      const price = till.priceOn(day);
      if (value < price) continue;
      till.sell(day, price);
      counts.unitsAfterWaiting++;
      witness?.onSale({ day, turn, price });
    }
  }

  /** Lets the shopper choose, and queues her if she waits. */
  function waits(view: Outlook, rank: number, turn: number, queue: Queue): boolean {
    const mayGain = shopper.monitoringCost < view.fastestFall;
    if (!mayGain && !witness) return false;
    // A heavy tail can overflow, and a value past every possible price behaves the same.
    shopper.value = Math.min(curve.priceAt(rank), LIMITS.minorUnits);
    const wait = mayGain ? view.choose(shopper) : NO_WAIT;
    witness?.onChoice(shopper, wait);
    if (wait === NO_WAIT) return false;
    const day = view.returnDay(shopper.day, wait);
    queue.add({ day, turn, value: valueAfter(shopper, day - shopper.day) });
    return true;
  }

  return (run, counts) => {
    const arrivals = new Random(seed, stream, run);
    const behaviour = outlook ? new Random(seed, stream + 1, run) : arrivals;
    const till = new Till(policy);
    const queue = new Queue();

    for (let time = opening; till.stock > 0;) {
      time -= Math.log(arrivals.next()) / drawnShare;
      if (time >= clock.total) break;
      const day = clock.dayAt(time);
      const rank = arrivals.next() * drawnShare;
      if (outlook) serveWaiters(queue, till, day, counts);
      if (till.stock === 0) break;
      counts.customers++;

      const price = till.priceOn(day);
      if (price < lowestPrice)
        throw new SolverError('A price was posted below the lowest that was expected.');
      if (outlook) {
        // She is strategic if this is under 1. It is then uniform from 0 to 1, and serves as her turn in a queue.
        const turn = behaviour.next() / strategicShare;
        drawTraits(shopper, rank, behaviour);
        shopper.day = day;
        shopper.price = price;
        if (turn < 1 && waits(outlook, rank, turn, queue)) {
          counts.waiters++;
          continue;
        }
      }
      if (!buyers.include(rank, price)) continue;
      till.sell(day, price);
      witness?.onSale({ day, turn: 1, price });
    }

    serveWaiters(queue, till, Infinity, counts);
    counts.units += policy.stock - till.stock;
    if (till.stock === 0) counts.sellOuts++;
    return till.takings + salvage * till.stock;
  };
}
