import type { Product as ProductRow } from '@rungs/db';
import { Args, Ctx, FieldResolver, Float, Query, Resolver, Root } from 'type-graphql';
import { Product } from '../catalog/product-types.ts';
import { batched } from '../server/database/loaders.ts';
import { type Context, perRequest } from '../server/runtime/context.ts';
import type { Feature } from '../server/runtime/feature.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { catchUp, totalsQueue } from './refresh-totals.ts';
import { tradingLines } from './trading-lines.ts';
import { type ScopedReport, tradingReport, tradingWeeks } from './trading-report.ts';
import { Trading, TradingArgs, TradingLine, TradingReport, TradingWeek } from './trading-types.ts';

const SELLERS_LISTED = 10;

const catchUpOnce = perRequest(catchUp);

const loadTrading = batched(
  async (context, ids) => {
    await catchUpOnce(context);
    return context.prisma.tradingProduct.findMany({ where: { productId: { in: ids } } });
  },
  ({ productId }) => productId,
);

@Resolver(() => TradingReport)
class TradingResolver {
  @Authorized(Role.VIEWER)
  @Query(() => Trading, { description: 'Published seasons against their plans. Imported sales count.' })
  async trading(@Args(() => TradingArgs) args: TradingArgs, @Ctx() context: Context): Promise<Trading> {
    const current = await catchUpOnce(context);
    return { current, report: await tradingReport(context, args) };
  }

  @FieldResolver(() => [TradingWeek], { description: 'Every week in which one of the seasons runs.' })
  weeks(@Root() { scope }: ScopedReport, @Ctx() context: Context): Promise<TradingWeek[]> {
    return tradingWeeks(context, scope);
  }

  @FieldResolver(() => [TradingLine], {
    description: 'The ten that have taken most, of those that are not slow.',
  })
  bestSellers(@Root() { scope }: ScopedReport, @Ctx() context: Context): Promise<TradingLine[]> {
    const where = { ...scope, revenue: { gt: 0 }, variance: { gte: 0 } };
    return tradingLines(context, { where, orderBy: { revenue: 'desc' }, take: SELLERS_LISTED });
  }

  @FieldResolver(() => [TradingLine], {
    description: 'Of those that are well under plan, the ten that are short by most revenue.',
  })
  slowSellers(@Root() { scope }: ScopedReport, @Ctx() context: Context): Promise<TradingLine[]> {
    const where = { ...scope, variance: { lt: 0 } };
    return tradingLines(context, { where, orderBy: { variance: 'asc' }, take: SELLERS_LISTED });
  }
}

@Resolver(() => Product)
class ProductTradingResolver {
  @FieldResolver(() => Float, {
    nullable: true,
    description: 'Net revenue of the live season, in all sizes, in major units.',
  })
  async seasonRevenue(@Root() { id }: ProductRow, @Ctx() context: Context): Promise<number | null> {
    return (await loadTrading(context, id))?.revenue ?? null;
  }

  @FieldResolver(() => Float, {
    nullable: true,
    description:
      "Units sold in the live season, in all sizes, as a multiple of the plan's. Held near 1 while few have sold.",
  })
  async paceIndex(@Root() { id }: ProductRow, @Ctx() context: Context): Promise<number | null> {
    return (await loadTrading(context, id))?.paceIndex ?? null;
  }
}

export const reportsFeature: Feature = {
  resolvers: [TradingResolver, ProductTradingResolver],
  queues: [totalsQueue],
};
