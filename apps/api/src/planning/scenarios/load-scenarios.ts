import type { Prisma, Product, Scenario } from '@rungs/db';
import { leadsOf, everySizeWhere, REWARDS_WAITING } from '../../catalog/product-filter.ts';
import { batched } from '../../server/database/loaders.ts';
import { notFound, refusal } from '../../server/errors/refusal.ts';
import { type Page, type PageArgs, readNewestFirst } from '../../server/graphql/pages.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import type { ScenarioFilter } from './scenario-inputs.ts';

export type ScenarioWithProduct = Scenario & { product: Product };

export const SCENARIO_ID_FIELD = ['input', 'scenarioId'];
const MAX_FILTER_SKUS = 10_000;

export const loadScenario = batched(
  ({ prisma }, ids) => prisma.scenario.findMany({ where: { id: { in: ids } } }),
  (scenario) => scenario.id,
);

/** Of each product, the live scenario, or else the one edited last. */
export function currentScenarios(db: Transaction, productIds: string[]): Promise<Scenario[]> {
  return db.$queryRaw`
    SELECT DISTINCT ON (s."productId") s.* FROM "Scenario" s
    JOIN "Product" p ON p.id = s."productId"
    LEFT JOIN "Ladder" live ON live.id = p."liveLadderId" AND live."scenarioId" = s.id
    WHERE s."productId" = ANY(${productIds}) AND s."archivedAt" IS NULL
    ORDER BY s."productId", live.id IS NULL, s."updatedAt" DESC, s.id DESC`;
}

export const loadCurrentScenario = batched(
  ({ prisma }, productIds) => currentScenarios(prisma, productIds),
  (scenario) => scenario.productId,
);

export async function requireScenario(db: Transaction, id: string): Promise<ScenarioWithProduct> {
  const scenario = await db.scenario.findUnique({ where: { id }, include: { product: true } });
  if (!scenario) throw notFound(SCENARIO_ID_FIELD, 'scenario', id);
  return scenario;
}

/** Holds the scenario until the transaction ends. Whoever also locks its product must do that first. */
export async function lockScenario(tx: Transaction, id: string): Promise<ScenarioWithProduct> {
  await tx.$executeRaw`SELECT FROM "Scenario" WHERE id = ${id} FOR NO KEY UPDATE`;
  return requireScenario(tx, id);
}

export function scenariosWithProducts(db: Transaction, ids: string[]): Promise<ScenarioWithProduct[]> {
  return db.scenario.findMany({ where: { id: { in: ids } }, include: { product: true } });
}

/** Holds those that nobody else does. It never waits, so it cannot deadlock with another that locks several. */
export async function lockFreeScenarios(tx: Transaction, ids: string[]): Promise<ScenarioWithProduct[]> {
  const free = await tx.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Scenario" WHERE id = ANY(${ids}) FOR NO KEY UPDATE SKIP LOCKED`;
  return scenariosWithProducts(
    tx,
    free.map(({ id }) => id),
  );
}

export function refuseArchived(scenario: Scenario): void {
  if (scenario.archivedAt)
    throw refusal('CONFLICT', SCENARIO_ID_FIELD, 'The scenario is archived. Restore it first.');
}

export function scenarioWhere(
  filter: Partial<ScenarioFilter> | null | undefined,
  now: Date,
): Prisma.ScenarioWhereInput {
  const { skus, search, product, live, robust, rewardsWaiting, outdated, archived } = filter ?? {};
  if (skus && skus.length > MAX_FILTER_SKUS) {
    throw refusal('TOO_LARGE', ['filter', 'skus'], `filter.skus must list at most ${MAX_FILTER_SKUS} SKUs.`);
  }
  const published = { liveOn: { some: {} } };
  return {
    archivedAt: archived ? { not: null } : null,
    outdated: outdated ?? undefined,
    ...((skus ?? search ?? product) != null && {
      product: leadsOf({
        ...everySizeWhere(search, product, now),
        sku: { in: skus ?? undefined },
      }),
    }),
    ...(robust != null && { latestLadder: { robust } }),
    ...(rewardsWaiting != null && { AND: rewardsWaiting ? REWARDS_WAITING : { NOT: REWARDS_WAITING } }),
    ...(live != null && { ladders: live ? { some: published } : { none: published } }),
  };
}

export function listScenarios(
  { prisma }: Context,
  page: PageArgs,
  where: Prisma.ScenarioWhereInput,
): Promise<Page<Scenario>> {
  return readNewestFirst(
    page,
    (query) => prisma.scenario.findMany({ ...query, where: { ...where, ...query.where } }),
    () => prisma.scenario.count({ where }),
  );
}
