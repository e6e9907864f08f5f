import type { DemandFit as FitRecord, Prisma } from '@rungs/db';
import type { DemandFit as CoreFit, Market, SalesPeriod } from '@rungs/pricing-core';
import { DAY_MILLISECONDS } from '../selling/season-dates.ts';
import { toJson } from '../server/database/json.ts';
import { batched } from '../server/database/loaders.ts';
import { type Page, type PageArgs, readNewestFirst } from '../server/graphql/pages.ts';
import type { Context } from '../server/runtime/context.ts';
import type { FitObservation } from './chart-types.ts';
import type { DemandFit } from './fit-types.ts';

export interface StoredFit extends DemandFit {
  readonly productId: string;
  /** As pricing-core returned it. */
  readonly fit: CoreFit;
}

/** The history is large, and only the chart reads it. */
export const WITHOUT_HISTORY = { history: true } as const;

export function toStoredFit(row: Omit<FitRecord, 'history'>): StoredFit {
  const fit = row.fit as unknown as CoreFit;
  return {
    ...fit,
    ...row,
    fit,
    warnings: fit.warnings.map(({ message }) => message),
    codedWarnings: fit.warnings,
  };
}

async function findFits(
  { prisma }: Context,
  query: Pick<Prisma.DemandFitFindManyArgs, 'where' | 'orderBy' | 'take'>,
): Promise<StoredFit[]> {
  return (await prisma.demandFit.findMany({ ...query, omit: WITHOUT_HISTORY })).map(toStoredFit);
}

export const loadFit = batched(
  (context, ids) => findFits(context, { where: { id: { in: ids } } }),
  (fit) => fit.id,
);

export const loadLatestFit = batched(
  async (context, productIds) => {
    const latest = await context.prisma.demandFit.groupBy({
      by: ['productId'],
      where: { productId: { in: productIds } },
      _max: { id: true },
    });
    return findFits(context, { where: { id: { in: latest.flatMap(({ _max }) => _max.id ?? []) } } });
  },
  (fit) => fit.productId,
);

export function listFits(context: Context, page: PageArgs, productId: string): Promise<Page<StoredFit>> {
  return readNewestFirst(
    page,
    (query) => findFits(context, { ...query, where: { productId, ...query.where } }),
    () => context.prisma.demandFit.count({ where: { productId } }),
  );
}

/** A market rests on a fit for as long as it keeps that fit's traffic and curve, however it came by them. */
export async function findFitBehind(
  context: Context,
  scenarioId: string,
  { arrivalsPerDay, curve }: Market,
): Promise<StoredFit | null> {
  const [fit] = await findFits(context, {
    where: {
      product: { scenarios: { some: { id: scenarioId } } },
      fit: { path: ['demand'], equals: toJson({ arrivalsPerDay, curve }) },
    },
    orderBy: { id: 'desc' },
    take: 1,
  });
  return fit ?? null;
}

const loadHistory = batched(
  ({ prisma }, ids) =>
    prisma.demandFit.findMany({ where: { id: { in: ids } }, select: { id: true, history: true } }),
  (fit) => fit.id,
);

export async function loadObservations(context: Context, fitId: string): Promise<FitObservation[]> {
  const history = (await loadHistory(context, fitId))?.history as unknown as
    { periods: SalesPeriod[] } | undefined;
  return (history?.periods ?? []).map((period) => ({
    ...period,
    date: period.dated ? new Date(period.day * DAY_MILLISECONDS) : null,
    unitsPerWeek: (7 * period.units) / period.days,
  }));
}
