import { currencyDecimals, LIMITS } from '@rungs/pricing-core';
import { toDecimalText } from '../../../lib/format/decimal-text.ts';
import { startOfToday, toCalendarDays, USUAL_SEASON_DAYS } from '../../../lib/format/shop-time.ts';
import type { Product, Scenario } from '../api/operations.ts';
import { demandDraftOf, estimatesDraftOf } from './demand.ts';
import { SURENESS } from './doubt.ts';
import { withFit } from './from-fit.ts';
import type { DemandDraft, Draft, OwnPrice } from './draft.ts';
import { percentOf, roundPrice, textOf } from './numbers.ts';
import { rulesDraftOf } from './rules.ts';
import { realSeasonDraft } from './real-season.ts';
import { trafficOf } from './traffic.ts';

function calendarOf(steps: Scenario['policy']['calendar'], onCalendar: (days: number) => number): OwnPrice[] {
  return (steps ?? [])
    .toSorted((a, b) => a.fromDay - b.fromDay)
    .map(({ fromDay, price, ifSoldBelow }) => ({
      from: textOf(onCalendar(fromDay)),
      price,
      soldBelow: percentOf(ifSoldBelow),
    }));
}

export function draftOf(
  { name, startsAt, market, policy, rules, curveOrigin }: Scenario,
  currency: string,
  timeZone: string,
): Draft {
  const start = Date.parse(startsAt);
  const onCalendar = (days: number): number => toCalendarDays(start, days, timeZone);
  return {
    name,
    start,
    days: textOf(onCalendar(market.days)),
    stock: textOf(market.stock),
    salvageValue: textOf(market.salvageValue || null),
    monitoringCost: textOf(market.monitoringCost || null),
    traffic: trafficOf(market.arrivalPattern, { start, days: market.days, timeZone }),
    demand: curveOrigin?.estimates ? estimatesDraftOf(curveOrigin.estimates) : demandDraftOf(market),
    ...realSeasonDraft(market),
    policy: {
      kind: policy.kind,
      discountRate: textOf(policy.discountRate),
      drift: textOf(policy.drift),
      rungs: (policy.rungs ?? []).map(({ fromStock, price }) => ({ from: textOf(fromStock), price })),
      calendar: calendarOf(policy.calendar, onCalendar),
    },
    ...rulesDraftOf(rules, currency),
  };
}

const USUAL_STOCK = 100;
const USUAL_MARKUP = 2.5;

/** The list price, or a stand-in for it. */
export function usualPrice({ listPrice, unitCost, currency }: Product): number {
  return (
    Number(listPrice) || USUAL_MARKUP * Number(unitCost) || (currencyDecimals(currency) === 0 ? 5000 : 50)
  );
}

/** Supposes that the list price just clears the stock, and that a quarter more would halve sales. */
function guessDemand(product: Product, stock: number): DemandDraft {
  const price = usualPrice(product);
  const units = (7 * Math.max(stock, 1)) / USUAL_SEASON_DAYS;
  const dearer = Number(roundPrice(1.25 * price, product.currency));
  return {
    source: 'estimates',
    points: [
      { price: textOf(price), units: toDecimalText(units, 2) },
      { price: textOf(dearer > price ? dearer : 2 * price), units: toDecimalText(units / 2, 2) },
    ],
  };
}

export function startingDraft(product: Product, timeZone: string): Draft {
  const stock = Math.min(product.stock ?? USUAL_STOCK, LIMITS.stock);
  const fit = product.latestFit?.demand ? product.latestFit : null;
  const draft: Draft = {
    name: fit?.periods ? 'From sales history' : 'New season',
    start: startOfToday(timeZone),
    days: textOf(USUAL_SEASON_DAYS),
    stock: textOf(stock),
    salvageValue: '',
    monitoringCost: '',
    traffic: { shape: 'even', weights: '' },
    demand: guessDemand(product, stock),
    ...realSeasonDraft({}),
    uncertainty: SURENESS.guess.doubt,
    policy: { kind: 'RECOMMENDED', discountRate: '', drift: '', rungs: [], calendar: [] },
    ...rulesDraftOf(product.startingRules, product.currency),
  };
  return withFit(draft, product, fit);
}

/**
 * The shop's calendar from another of the product's scenarios, or else a typical one: 20% off, then 40% off,
 * each only if sales are behind the calendar.
 */
export function usualCalendar(product: Product, days: number): OwnPrice[] {
  const own = product.scenarios.nodes.find(({ policy }) => policy.calendar?.length)?.policy.calendar;
  // That season may have had a change of the clocks, which this one need not.
  const wholeDays = (day: number): number => (Math.abs(day - Math.round(day)) < 0.05 ? Math.round(day) : day);
  if (own)
    return calendarOf(
      own.filter(({ fromDay }) => fromDay < days),
      days >= 7 ? wholeDays : Number,
    );
  const price = usualPrice(product);
  const markdown = (when: number, share: number): OwnPrice => ({
    from: textOf(days >= 7 ? Math.floor(when * days) : when * (days || USUAL_SEASON_DAYS)),
    price: roundPrice(share * price, product.currency),
    soldBelow: percentOf(when),
  });
  return [
    { from: '0', price: product.listPrice ?? roundPrice(price, product.currency) },
    markdown(0.5, 0.8),
    markdown(0.75, 0.6),
  ];
}
