import type { Prisma, Product } from '@rungs/db';
import { z } from 'zod';
import type { Pace } from '../../selling/promise/pace.ts';
import { type Page, readPage } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import type { PaceArgs } from './season-types.ts';

function paceWhere(pace: Pace | null | undefined, now: Date): Prisma.ProductWhereInput {
  const ahead = { aheadUntil: { gt: now } };
  const behind = { behindFrom: { lte: now } };
  if (!pace) return { OR: [ahead, behind] };
  if (pace !== 'ON_PACE') return pace === 'AHEAD' ? ahead : behind;
  return {
    OR: [{ stock: { not: null } }, { followers: { some: { stock: { not: null } } } }],
    AND: [{ OR: [{ aheadUntil: null }, { NOT: ahead }] }, { OR: [{ behindFrom: null }, { NOT: behind }] }],
  };
}

export function listByPace(context: Context, args: PaceArgs): Promise<Page<Product>> {
  const { prisma } = context;
  const now = context.now();
  const where = {
    leadId: null,
    ...paceWhere(args.pace, now),
    liveLadder: { startsAt: { lte: now }, endsAt: { gt: now } },
  };
  return readPage<Product, string>(args, {
    cursor: z.string(),
    cursorOf: ({ sku }) => sku,
    fetch: (after, take) =>
      prisma.product.findMany({
        where: { ...where, sku: { gt: after ?? undefined } },
        orderBy: { sku: 'asc' },
        take,
      }),
    count: () => prisma.product.count({ where }),
  });
}
