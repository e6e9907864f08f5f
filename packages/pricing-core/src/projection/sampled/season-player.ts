import type { DemandFactors } from '../../market/belief.ts';
import { drawBinomial, drawPoisson } from '../../numerics/draw-count.ts';
import { Random } from '../../numerics/random.ts';
import { clamp } from '../../numerics/search.ts';
import type { RealProblem } from '../../problem/problem.ts';
import type { Policy } from '../../schedules/policy.ts';
import { PriceTag } from '../../schedules/price-tag.ts';
import { drifts, slidesDown, stepDays } from '../../schedules/shape.ts';
import { Rack } from './rack.ts';
import type { Span } from './spans.ts';

const SEED = 11;
/** A large season is sold in about this many batches. The price lags by half of one, which costs about 0.1%. */
const BATCHES = 250;
/** A batch is no more than this part of the stock on hand, so that the last rungs are climbed one sale at a time. */
const BATCH_OF_STOCK = 1 / 8;
/** A batch costs as much as this many single sales, and one more for each few sizes. */
const LEAST_BATCH = { units: 3, perSize: 1 / 4 };
/** A drifting price is held still for at most this many expected sales, and this change in the share who buy. */
const DRIFT_WINDOW = { sales: 0.7, change: 1.25 };
/** Demand this many standard deviations under a size's stock is never turned away. */
const SAFE_DEVIATIONS = 4;

/** Plays one season after another, for shoppers who buy at once or never. Money is in minor units. */
export class SeasonPlayer {
  readonly rack: Rack;
  readonly tag: PriceTag;
  /** From units that the shoppers keep. */
  keptTakings = 0;
  keptUnits = 0;
  /** The refunds that are still to be made. */
  owed = 0;
  /** Sales less those expected at the prices posted, counted in units and in margin. Both have a mean of 0. */
  luck = 0;
  marginLuck = 0;
  /** The margin on kept units less its expectation, given the sales. */
  keepingLuck = 0;
  /** Over all seasons played: the units sold, the steps taken, and whether any step was a batch. */
  allSales = 0;
  work = 0;
  batched = false;

  private readonly problem: RealProblem;
  private readonly random = new Random(SEED, 0, 0);
  private readonly dated: boolean;
  private readonly slides: boolean;
  private readonly drifts: boolean;
  private readonly leastBatch: number;
  private readonly mostSales: number;
  private traffic = 1;
  private values = 1;
  private day = 0;
  private stepDay = 0;
  private at = 0;
  /** The expected sales that must still pass before the next one comes. */
  private wait = 0;
  private returnDay = Infinity;
  private sharePrice = NaN;
  private share = 0;

  constructor(problem: RealProblem, policy: Policy) {
    const { real, stock } = problem;
    this.problem = problem;
    this.rack = new Rack(real, this.random);
    this.tag = new PriceTag(policy, stock);
    this.dated = stepDays(policy).length > 0;
    this.slides = slidesDown(policy);
    this.drifts = drifts(policy);
    this.leastBatch = LEAST_BATCH.units + Math.floor(LEAST_BATCH.perSize * real.sizes.length);
    this.mostSales = (stock + real.comingBack) / (1 - real.returns.share);
  }

  /** `firstDraw`, between 0 and 1, sets the time of the first sale. */
  open({ traffic, willingnessToPay }: DemandFactors, firstDraw: number): void {
    const { startDay, clock } = this.problem;
    this.traffic = traffic;
    this.values = willingnessToPay;
    this.day = startDay;
    this.at = clock.arrivalsBy(startDay);
    this.keptTakings = this.keptUnits = this.owed = this.luck = this.marginLuck = this.keepingLuck = 0;
    this.wait = -Math.log(firstDraw);
    this.sharePrice = NaN;
    this.rack.refill(startDay);
    this.tag.reset();
    this.returnDay = this.afterWait(this.rack.allAway);
  }

  play(span: Span): void {
    const { tag, rack } = this;
    if (this.dated && rack.onHand > 0) tag.price = tag.priceOn(this.day);
    this.stepDay = this.day;
    while (this.day < span.toDay || this.at < span.to) {
      this.work++;
      if (this.mostSales < BATCHES * this.leastBatch || !this.sellBatch(span)) this.playToNextEvent(span);
    }
  }

  /** The day on which the first of that many units comes back. */
  private afterWait(units: number): number {
    return units > 0
      ? this.day - (this.problem.real.returns.days * Math.log(this.random.next())) / units
      : Infinity;
  }

  /** Shoppers who would pay the price, for each arrival that the market expects. */
  private demandAt(price: number): number {
    if (price !== this.sharePrice) {
      this.sharePrice = price;
      this.share = this.traffic * this.problem.curve.share(price / this.values);
    }
    return this.share;
  }

  private dayAt(arrivals: number, span: Span): number {
    return clamp(this.problem.clock.dayAt(arrivals), this.day, span.toDay);
  }

  private advanceTo(arrivals: number, span: Span): void {
    this.day = arrivals >= span.to ? span.toDay : this.dayAt(arrivals, span);
    this.at = Math.min(arrivals, span.to);
  }

  /** Posts a sliding price as it will be around the next sale, and returns until when that may stand. */
  private slideWindow(span: Span): number {
    const { tag, rack } = this;
    if (!this.drifts) {
      const meanWait = 1 / (this.demandAt(tag.price) * rack.served);
      tag.price = tag.priceOn(this.dayAt(this.at + Math.min(meanWait, (span.to - this.at) / 2), span));
      return span.to;
    }
    const first = this.demandAt(tag.priceOn(this.day)) * rack.served;
    let length = Math.min(span.to - this.at, DRIFT_WINDOW.sales / first);
    for (; ; length /= 2) {
      tag.price = tag.priceOn(this.dayAt(this.at + length / 2, span));
      const middle = this.demandAt(tag.price) * rack.served;
      const slight = (middle - first) * length < (DRIFT_WINDOW.change - 1) ** 2;
      if (slight || middle <= first * DRIFT_WINDOW.change) break;
    }
    return this.at + length > this.at ? Math.min(span.to, this.at + length) : span.to;
  }

  private playToNextEvent(span: Span): void {
    const { rack, tag } = this;
    const windowEnd = this.slides && rack.onHand > 0 ? this.slideWindow(span) : span.to;
    const returnAt = this.returnDay < span.toDay ? this.problem.clock.arrivalsBy(this.returnDay) : Infinity;
    const rate = this.demandAt(tag.price) * rack.served;
    const expected = rate * Math.max(0, Math.min(windowEnd, returnAt) - this.at);
    const passed = Math.min(expected, this.wait);
    this.luck -= passed;
    this.marginLuck -= passed * (tag.price - this.problem.salvage);
    if (expected > this.wait) {
      this.at += passed / rate;
      this.day = this.dayAt(this.at, span);
      this.wait = -Math.log(this.random.next());
      this.sellOne();
      return;
    }
    this.wait -= passed;
    if (returnAt > windowEnd) {
      this.advanceTo(windowEnd, span);
      return;
    }
    this.at = Math.max(this.at, returnAt);
    this.day = Math.max(this.day, this.returnDay);
    // Every unit that is away is as likely to be this one, so the mean refund stands for its own.
    this.owed -= this.owed / rack.allAway;
    rack.putBack();
    this.returnDay = this.afterWait(rack.allAway);
    this.moveTag(false);
  }

  private moveTag(taken: boolean): void {
    const { tag } = this;
    if (this.slides) tag.price = tag.priceOn(this.day);
    // A batch may end on the day of the next step, which must not come before its sales.
    tag.move(this.dated ? this.stepDay : this.day, this.rack.onHand, taken);
  }

  private book(units: number, comingBack: number, luck: number): void {
    const { price } = this.tag;
    const margin = price - this.problem.salvage;
    this.allSales += units;
    this.keptUnits += units - comingBack;
    this.keptTakings += price * (units - comingBack);
    this.owed += price * comingBack;
    this.luck += luck;
    this.marginLuck += luck * margin;
    this.keepingLuck += margin * (units * this.problem.real.returns.share - comingBack);
  }

  private sellOne(): void {
    const { share } = this.problem.real.returns;
    const comesBack = share > 0 && this.random.next() < share;
    this.book(1, Number(comesBack), 1);
    this.rack.take(this.day, comesBack);
    if (comesBack) this.returnDay = Math.min(this.returnDay, this.afterWait(1));
    this.moveTag(true);
  }

  /** How much of the rest of the span one batch may cover; 0 where single events are as quick. */
  private batchPart(span: Span): number {
    const { rack, leastBatch } = this;
    const rate = this.demandAt(this.tag.price) * rack.served;
    const most = Math.max(leastBatch, Math.min(this.mostSales, rate * this.problem.arrivals) / BATCHES);
    const mostSales = Math.min(most, BATCH_OF_STOCK * rack.onHand);
    const mostReturns = this.mostSales / BATCHES;
    const sales = rate * (span.to - this.at);
    const returns = (rack.allAway * (span.toDay - this.day)) / this.problem.real.returns.days;
    // With hardly any stock on hand, sales are whatever comes back, and the returns set the step.
    const bySales = mostSales >= leastBatch ? mostSales / sales : 1;
    const part = Math.min(1, bySales, rack.allAway > mostReturns ? mostReturns / returns : 1);
    const units = mostSales >= leastBatch ? part * sales : 0;
    const flow = Math.min(
      part * returns,
      rack.allAway,
      mostSales >= leastBatch ? Infinity : rack.allAway - rack.onHand,
    );
    return Math.max(units, flow) >= leastBatch - 1e-9 ? part : 0;
  }

  private sellBatch(span: Span): boolean {
    const part = this.batchPart(span);
    if (part === 0) return false;
    const { rack, tag, random } = this;
    const { returns } = this.problem.real;
    const [from, fromDay] = [this.at, this.day];
    if (span.to > from) this.advanceTo(part === 1 ? span.to : from + part * (span.to - from), span);
    else this.day = part === 1 ? span.toDay : fromDay + part * (span.toDay - fromDay);
    if (this.at === from && this.day === fromDay) return false;
    if (this.drifts) tag.price = this.typicalDriftPrice(fromDay, (this.day - fromDay) / (this.at - from));
    else if (this.slides) tag.price = tag.priceOn((fromDay + this.day) / 2);

    const demand = this.demandAt(tag.price) * (this.at - from);
    const backChance = -Math.expm1((fromDay - this.day) / returns.days);
    this.owed *= 1 - backChance;
    for (let size = 0; size < rack.left.length; size++) {
      const back = drawBinomial(random, rack.away[size], backChance);
      const available = rack.left[size] + back;
      const mean = demand * rack.shares[size];
      const sold = available > 0 ? Math.min(available, drawPoisson(random, mean)) : 0;
      const comingBack = drawBinomial(random, sold, returns.share);
      this.book(
        sold,
        comingBack,
        mean + SAFE_DEVIATIONS * (Math.sqrt(mean) + 1) < available ? sold - mean : 0,
      );
      rack.left[size] = available - sold;
      rack.away[size] += comingBack - back;
    }
    rack.recount(this.day);
    this.returnDay = this.afterWait(rack.allAway);
    this.moveTag(true);
    this.work += this.leastBatch;
    this.batched = true;
    return true;
  }

  /** The price at the mean wait between sales, which itself depends on the price. */
  private typicalDriftPrice(lastSaleDay: number, daysPerArrival: number): number {
    const { tag, rack } = this;
    const waitAt = (price: number): number => daysPerArrival / (this.demandAt(price) * rack.served);
    const longest = Math.min(waitAt(tag.priceOn(lastSaleDay)) || 0, this.day - lastSaleDay);
    const shortest = Math.min(longest, waitAt(tag.priceOn(lastSaleDay + longest)) || 0);
    return tag.priceOn(lastSaleDay + Math.sqrt(shortest * longest));
  }
}
