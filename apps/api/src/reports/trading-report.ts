import type { Prisma } from '@rungs/db';
import { leadsOf, productWhere } from '../catalog/product-filter.ts';
import type { Context } from '../server/runtime/context.ts';
import { shopTimeZone } from '../shop/shop-settings.ts';
import { figures, summaryOf } from './summary.ts';
import type { TradingArgs, TradingReport, TradingWeek } from './trading-types.ts';

const DAY_MS = 86_400_000;

/** Selects the same seasons in both tables of totals. */
export interface ReportScope {
  readonly currency?: string;
  readonly closed: boolean;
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

export async function tradingReport({ prisma }: Context, args: TradingArgs): Promise<ScopedReport | null> {
  const narrows = Object.values(args.filter ?? {}).some((value) => value != null);
  const where = {
    closed: args.closed,
    product: narrows ? leadsOf(productWhere(null, args.filter)) : undefined,
  };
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
      const startsOn = new Date(week * DAY_MS).toISOString().slice(0, 10);
      const plan = { units: sums.plannedUnits, revenue: sums.plannedRevenue, margin: sums.plannedMargin };
      offered += sums.unitsOffered ?? 0;
      soldBy += sums.units ?? 0;
      plannedBy += plan.units ?? 0;
      // The week under way is not over, so its sales alone would overstate the cover.
      const isWhole = new Date((week + 7) * DAY_MS).toISOString().slice(0, 10) <= today;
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
