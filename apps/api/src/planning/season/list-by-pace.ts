import type { Product } from '@rungs/db';
import { z } from 'zod';
import { type Pace, paceWhere } from '../../catalog/pace-filter.ts';
import { type Page, readPage } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import type { PaceArgs } from './season-types.ts';

export function listByPace(context: Context, args: PaceArgs): Promise<Page<Product>> {
  const { prisma } = context;
  const now = context.now();
  const paces: Pace[] = args.pace ? [args.pace] : ['AHEAD', 'BEHIND'];
  const where = { leadId: null, OR: paces.map((pace) => paceWhere(pace, now)) };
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
