import type { Prisma } from '@rungs/db';
import type { Context } from '../server/runtime/context.ts';
import { DAY_MILLISECONDS } from '../server/runtime/time.ts';
import { summaryOf } from './summary.ts';
import type { NextStep, TradingLine } from './trading-types.ts';

const WEEK_MS = 7 * DAY_MILLISECONDS;
/** Stock that lasts under this share of the season left is worth a reorder, if that is `REORDER_WEEKS` or more. */
const SHORT_COVER = 0.5;
const REORDER_WEEKS = 2;

const PRODUCT = {
  select: { sku: true, title: true, stock: true, style: { select: { code: true, title: true } } },
} as const;
type Season = Prisma.TradingSeasonGetPayload<{ include: { product: typeof PRODUCT } }>;

function nextStep(season: Season, now: number): NextStep {
  const { stock, variance, unitsPerWeek } = season;
  const weeksLeft = (season.endsAt.getTime() - now) / WEEK_MS;
  if (season.closed || now < season.startsAt.getTime()) return 'NOTHING';
  if (weeksLeft <= 0) return 'CLOSE_SEASON';
  if (stock === 0 && season.product.stock === null) return 'COUNT_STOCK';
  if (weeksLeft >= REORDER_WEEKS && stock <= SHORT_COVER * weeksLeft * unitsPerWeek) return 'REORDER';
  if (stock === 0 || variance === 0) return 'NOTHING';
  return variance > 0 ? 'RECOMPUTE' : 'HOLD_OR_CUT';
}

export async function tradingLines(
  { prisma, now }: Context,
  query: Pick<Prisma.TradingSeasonFindManyArgs, 'where' | 'orderBy' | 'take'>,
): Promise<(TradingLine & { productId: string })[]> {
  const seasons = await prisma.tradingSeason.findMany({ ...query, include: { product: PRODUCT } });
  return seasons.map((season) => ({
    productId: season.productId,
    sku: season.product.sku,
    style: season.product.style?.code ?? null,
    title: (season.product.style ?? season.product).title,
    endsAt: season.endsAt,
    summary: summaryOf(season, 1),
    nextStep: nextStep(season, now().getTime()),
  }));
}
