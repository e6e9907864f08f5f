import type { Prisma, Simulation } from '@rungs/db';
import type { SimulationInput, SimulationResult } from '@rungs/pricing-core';
import { batched } from '../server/database/loaders.ts';
import { type Page, type PageArgs, readNewestFirst } from '../server/graphql/pages.ts';
import type { Context } from '../server/runtime/context.ts';

export function settingsOf(simulation: Pick<Simulation, 'settings'>): SimulationInput {
  const { runs, seed, customers } = simulation.settings as unknown as SimulationInput;
  return { runs, seed, customers };
}

export function resultOf(simulation: Pick<Simulation, 'result'>): SimulationResult | null {
  return simulation.result as unknown as SimulationResult | null;
}

export const loadSimulation = batched(
  ({ prisma }, ids) => prisma.simulation.findMany({ where: { id: { in: ids } } }),
  (simulation) => simulation.id,
);

export function listSimulations(
  { prisma }: Context,
  page: PageArgs,
  where: Prisma.SimulationWhereInput,
): Promise<Page<Simulation>> {
  return readNewestFirst(
    page,
    (query) => prisma.simulation.findMany({ ...query, where: { ...where, ...query.where } }),
    () => prisma.simulation.count({ where }),
  );
}
