import type { Prisma } from '@rungs/db';
import { leadsOf, productWhere } from '../catalog/product-filter.ts';
import { leadIdOf } from '../catalog/styles.ts';
import type { Context } from '../server/runtime/context.ts';
import { DAY_MILLISECONDS } from '../server/runtime/time.ts';
import { shopTimeZone } from '../shop/shop-settings.ts';
import { figures, summaryOf } from './summary.ts';
import type { TradingArgs, TradingReport, TradingWeek } from './trading-types.ts';

/** Prisma binds each id by itself, and takes 32,767 values in a statement. */
const MOST_IDS = 25_000;

/** Selects the same seasons in both tables of totals. */
export interface ReportScope {
  readonly currency?: string;
  readonly closed: boolean;
  readonly productId?: { in: string[] };
  readonly product?: Prisma.ProductWhereInput;
}

export type ScopedReport = TradingReport & { readonly scope: ReportScope };

const IN_BOTH = {
  units: true,
  revenue: true,
  margin: true,
  plannedUnits: true,
  plannedRevenue: true,
  plannedMargin: true,
} as const;

/** Finds the matching styles once where it can: as a condition, the filter is tried on every week of every season. */
async function narrowing(
  { prisma, now }: Context,
  { filter }: TradingArgs,
): Promise<Pick<ReportScope, 'productId' | 'product'>> {
  if (Object.values(filter ?? {}).every((value) => value == null)) return {};
  const where = productWhere(null, filter, now());
  const matching = await prisma.product.findMany({
    where,
    select: { id: true, leadId: true },
    take: MOST_IDS + 1,
  });
  return matching.length > MOST_IDS
    ? { product: leadsOf(where) }
    : { productId: { in: [...new Set(matching.map(leadIdOf))] } };
}

export async function tradingReport(context: Context, args: TradingArgs): Promise<ScopedReport | null> {
  const { prisma } = context;
  const where = { closed: args.closed, ...(await narrowing(context, args)) };
  const groups = await prisma.tradingSeason.groupBy({
    by: ['currency'],
    where,
    orderBy: [{ _count: { currency: 'desc' } }, { currency: 'asc' }],
    _count: { currency: true, margin: true, gain: true },
    _sum: {
      ...IN_BOTH,
      ...{ stock: true, unitsPerWeek: true, plannedUnitsPerWeek: true, variance: true },
      ...{ plannedEndRevenue: true, endRevenue: true, endUnits: true, endStock: true },
      ...{ gain: true, gainLow: true, gainHigh: true },
    },
  });
  const wanted = args.currency?.toUpperCase();
  const group = groups.find(({ currency }) => !wanted || currency === wanted);
  if (!group) return null;
  const { currency, _count: count, _sum: sums } = group;
  return {
    scope: { ...where, currency },
    currency,
    currencies: groups.map((each) => each.currency),
    seasons: count.currency,
    withoutCost: count.currency - count.margin,
    summary: summaryOf(sums, count.gain),
  };
}

export async function tradingWeeks(context: Context, scope: ReportScope): Promise<TradingWeek[]> {
  const groups = await context.prisma.tradingWeek.groupBy({
    by: ['week'],
    where: scope,
    _sum: { ...IN_BOTH, unitsOffered: true },
  });
  const timeZone = await shopTimeZone(context);
  const today = context.now().toLocaleDateString('sv-SE', { timeZone });
  let [offered, soldBy, plannedBy] = [0, 0, 0];
  return groups
    .sort((left, right) => left.week - right.week)
    .map(({ week, _sum: sums }) => {
      const startsOn = new Date(week * DAY_MILLISECONDS).toISOString().slice(0, 10);
      const plan = { units: sums.plannedUnits, revenue: sums.plannedRevenue, margin: sums.plannedMargin };
      offered += sums.unitsOffered ?? 0;
      soldBy += sums.units ?? 0;
      plannedBy += plan.units ?? 0;
      // The week under way is not over, so its sales alone would overstate the cover.
      const isWhole = new Date((week + 7) * DAY_MILLISECONDS).toISOString().slice(0, 10) <= today;
      return {
        startsOn,
        actual:
          startsOn > today
            ? null
            : figures(sums, { offered, soldBy, perWeek: isWhole ? (sums.units ?? 0) : 0 }),
        planned: figures(plan, { offered, soldBy: plannedBy, perWeek: plan.units ?? 0 }),
      };
    });
}
