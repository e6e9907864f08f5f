import type { Ladder } from '@rungs/db';
import type { Solution } from '@rungs/pricing-core';
import { z } from 'zod';
import { batched } from '../../server/database/loaders.ts';
import { type FieldPath, notFound } from '../../server/errors/refusal.ts';
import { type Page, type PageArgs, readPage } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import { inputsOf, type LadderRow } from '../scenarios/ladder-inputs.ts';
import type { Policy } from './policy-types.ts';

export const WITHOUT_SOLUTION = { solution: true } as const;
export const SOLVED = { id: true, inputs: true, solution: true } as const;

export function solutionOf(ladder: Pick<Ladder, 'solution'>): Solution {
  return ladder.solution as unknown as Solution;
}

export const loadLadder = batched<LadderRow>(
  ({ prisma }, ids) => prisma.ladder.findMany({ where: { id: { in: ids } }, omit: WITHOUT_SOLUTION }),
  (ladder) => ladder.id,
);

const loadSolved = batched(
  ({ prisma }, ids) =>
    prisma.ladder.findMany({
      where: { id: { in: ids } },
      select: SOLVED,
    }),
  (ladder) => ladder.id,
);

export async function requirePolicy(
  context: Context,
  ladderId: string,
  field: FieldPath = ['input', 'ladderId'],
): Promise<Policy> {
  const ladder = await loadSolved(context, ladderId);
  if (!ladder) throw notFound(field, 'ladder', ladderId);
  return { input: inputsOf(ladder).input, solution: solutionOf(ladder) };
}

export function listLadders(
  { prisma }: Context,
  page: PageArgs,
  scenarioId: string,
): Promise<Page<LadderRow>> {
  return readPage<LadderRow, number>(page, {
    cursor: z.int32(),
    cursorOf: (ladder) => ladder.version,
    fetch: (after, take) =>
      prisma.ladder.findMany({
        where: { scenarioId, version: { lt: after ?? undefined } },
        omit: WITHOUT_SOLUTION,
        orderBy: { version: 'desc' },
        take,
      }),
    count: () => prisma.ladder.count({ where: { scenarioId } }),
  });
}
