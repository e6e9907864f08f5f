import type { TradingProduct, TradingSeason, TradingWeek } from '@rungs/db';
import type { PathPoint } from '@rungs/pricing-core';
import { DAY_MILLISECONDS } from '../server/runtime/time.ts';
import { alongPath } from './along-path.ts';
import type { ReportedSeason, SoldProduct } from './read-seasons.ts';

/** Weeks of cover go by the sales of this many days, as retailers' four-week average does. */
const RECENT_DAYS = 28;
/** Totals are worked out again when this share of the season has passed, or else after `LONGEST_WAIT_MS`. */
const WAIT_SHARE = 1 / 200;
const LONGEST_WAIT_MS = DAY_MILLISECONDS / 4;
/** Added to both sides of the pace index, so that the season's first sale does not put it at the top of a list. */
const STEADYING_UNITS = 2;
/** Units count as off plan beyond this share of it, and beyond `CHANCE` standard deviations of luck. */
const OFF_PLAN = 0.15;
const CHANCE = 1.3;

interface Takings {
  readonly units: number;
  readonly revenue: number;
}

export interface SeasonTotals {
  readonly season: TradingSeason;
  readonly weeks: TradingWeek[];
  readonly products: TradingProduct[];
}

const sum = <Item>(items: readonly Item[], of: (item: Item) => number): number =>
  items.reduce((total, item) => total + of(item), 0);

/** Over the days from `from` up to, but not including, `to`. The margin is null unless every size has a cost. */
function soldIn(
  products: readonly SoldProduct[],
  from: number,
  to: number,
): Takings & { margin: number | null } {
  let [units, revenue, cost] = [0, 0, 0];
  for (const { sales, unitCost } of products) {
    for (const sold of sales) {
      if (sold.day < from || sold.day >= to) continue;
      units += sold.units;
      revenue += sold.revenue;
      cost += sold.units * (unitCost ?? 0);
    }
  }
  return {
    units,
    revenue,
    margin: products.every(({ unitCost }) => unitCost !== null) ? revenue - cost : null,
  };
}

/** What the path has sold by a day of the season. */
function soldAlong(path: readonly PathPoint[], day: number): Takings {
  const [first, point] = [path[0], alongPath(path, day)];
  if (!first || !point) return { units: 0, revenue: 0 };
  return { units: first.stock.mean - point.stock.mean, revenue: point.revenue.mean };
}

function varianceOf(sold: Takings, planned: Takings): number {
  const usual = Math.max(OFF_PLAN * planned.units, CHANCE * Math.sqrt(Math.max(0, planned.units) + 1));
  return Math.abs(sold.units - planned.units) > usual ? sold.revenue - planned.revenue : 0;
}

function averageCost(products: readonly SoldProduct[]): number | null {
  if (products.some(({ unitCost }) => unitCost === null)) return null;
  const weight = ({ stock, sales }: SoldProduct): number =>
    1 + Math.max(0, (stock ?? 0) + sum(sales, (sold) => sold.units));
  return sum(products, (product) => weight(product) * (product.unitCost ?? 0)) / sum(products, weight);
}

/** The rows that the report adds up, for one season as it stands at `now`. */
export function seasonTotals(reported: ReportedSeason, now: number): SeasonTotals {
  const { productId, currency, closed, startsAt, endsAt, firstDay, firstWeek, plan, products } = reported;
  const [start, end] = [startsAt.getTime(), endsAt.getTime()];
  const dayAt = (time: number): number => (Math.min(Math.max(time, start), end) - start) / DAY_MILLISECONDS;
  const today = dayAt(now);
  const cost = averageCost(products);
  const marginOn = ({ units, revenue }: Takings): number | null =>
    cost === null ? null : revenue - units * cost;

  // A plan that began in mid-season takes the sales before it as they were.
  const planFrom = plan.path[0]?.day ?? 0;
  const plannedBy = (day: number): Takings => {
    const before = soldIn(products, firstDay, firstDay + Math.round(Math.min(day, planFrom)));
    const since = soldAlong(plan.path, day);
    return { units: before.units + since.units, revenue: before.revenue + since.revenue };
  };

  const sold = soldIn(products, -Infinity, Infinity);
  const stock = sum(products, (product) => Math.max(0, product.stock ?? 0));
  const planned = plannedBy(today);
  const plannedEnd = plannedBy(planFrom).revenue + plan.expectedRevenue;
  const recentFrom = Math.max(0, Math.floor(today - RECENT_DAYS));
  // A season's first hours say little about a week, so the rate is over a day at least.
  const recentDays = Math.max(today - recentFrom, Math.min(1, dayAt(end)));
  const weekly = (units: number): number => (7 * Math.max(0, units)) / recentDays;

  // Until the season's own outlook is there, the rest of the plan stands in, as far as the stock reaches.
  const unitsToCome = plannedBy(planFrom).units + plan.expectedUnits - planned.units;
  const reach = unitsToCome > 0 ? Math.min(1, stock / unitsToCome) : 1;
  const outlook = reported.outlook ?? {
    revenue: sold.revenue + reach * (plannedEnd - planned.revenue),
    unitsLeft: Math.max(0, stock - unitsToCome),
  };

  const weeks = reported.weekEnds.map((weekEnd, index): TradingWeek => {
    const week = firstWeek + 7 * index;
    const [from, to] = [plannedBy(dayAt(reported.weekEnds[index - 1] ?? start)), plannedBy(dayAt(weekEnd))];
    const inWeek = { units: to.units - from.units, revenue: to.revenue - from.revenue };
    return {
      productId,
      week,
      currency,
      closed,
      unitsOffered: index === 0 ? stock + sold.units : 0,
      ...soldIn(products, week, week + 7),
      plannedUnits: inWeek.units,
      plannedRevenue: inWeek.revenue,
      plannedMargin: marginOn(inWeek),
    };
  });

  const started = now >= start;
  const wait = Math.min(LONGEST_WAIT_MS, WAIT_SHARE * (end - start));
  const paceIndex = started ? (sold.units + STEADYING_UNITS) / (planned.units + STEADYING_UNITS) : null;
  return {
    weeks,
    products: closed ? [] : products.map(({ id }) => ({ productId: id, revenue: sold.revenue, paceIndex })),
    season: {
      productId,
      currency,
      closed,
      startsAt,
      endsAt,
      dueAt: closed || now >= end ? null : new Date(started ? Math.min(end, now + wait) : start),
      stock: started ? stock : 0,
      ...sold,
      unitsPerWeek: weekly(soldIn(products, firstDay + recentFrom, Infinity).units),
      plannedUnitsPerWeek: weekly(planned.units - plannedBy(recentFrom).units),
      plannedUnits: planned.units,
      plannedRevenue: planned.revenue,
      plannedMargin: marginOn(planned),
      variance: varianceOf(sold, planned),
      plannedEndRevenue: plannedEnd,
      endRevenue: outlook.revenue,
      endUnits: sold.units + stock - outlook.unitsLeft,
      endStock: outlook.unitsLeft,
      ...(reported.gain ?? { gain: null, gainLow: null, gainHigh: null }),
    },
  };
}
