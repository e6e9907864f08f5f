import type { DemandFit as FitRecord, Prisma, Product } from '@rungs/db';
import type { DemandFit as CoreFit, Market, SalesPeriod } from '@rungs/pricing-core';
import { leadIdOf } from '../catalog/styles.ts';
import { fitUnder, sourceOf } from '../planning/scenarios/curve-origin.ts';
import { batched } from '../server/database/loaders.ts';
import { type Page, type PageArgs, readNewestFirst } from '../server/graphql/pages.ts';
import type { Context } from '../server/runtime/context.ts';
import { DAY_MILLISECONDS } from '../server/runtime/time.ts';
import type { FitObservation } from './chart-types.ts';
import type { DemandFit } from './fit-types.ts';
import type { CurveOrigin } from './forecast-types.ts';

export interface StoredFit extends DemandFit {
  readonly productId: string;
  /** The style whose sizes it covers. Without one it is of its product alone. */
  readonly styleCode?: string | null;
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

/** A size that was fitted alone shows that fit, until its style has a newer one. */
export async function latestFitOf(context: Context, product: Product): Promise<StoredFit | null> {
  const [own, ofLead] = await Promise.all(
    [product.id, leadIdOf(product)].map((id) => loadLatestFit(context, id)),
  );
  const shared = ofLead?.styleCode === product.styleCode ? ofLead : null;
  return shared && (!own || shared.id > own.id) ? shared : (own ?? null);
}

export function listFits(context: Context, page: PageArgs, productIds: string[]): Promise<Page<StoredFit>> {
  const productId = { in: productIds };
  return readNewestFirst(
    page,
    (query) => findFits(context, { ...query, where: { productId, ...query.where } }),
    () => context.prisma.demandFit.count({ where: { productId } }),
  );
}

export async function findFitBehind(
  context: Context,
  scenarioId: string,
  market: Market,
): Promise<StoredFit | null> {
  const found = await fitUnder(context.prisma, { scenarios: { some: { id: scenarioId } } }, market);
  return loadFit(context, found?.id ?? null);
}

export function originOf(fit: CoreFit): CurveOrigin {
  const description = fit.basis?.description ?? 'Fitted to its own sales.';
  return { source: sourceOf(fit), description, weak: fit.warnings.length > 0, estimates: null };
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
