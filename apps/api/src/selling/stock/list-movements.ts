import { z } from 'zod';
import { type Page, type PageArgs, readPage } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import type { StockMovement } from './stock-types.ts';

export function listMovements(
  { prisma }: Context,
  page: PageArgs,
  productId: string,
): Promise<Page<StockMovement>> {
  return readPage<StockMovement, number>(page, {
    cursor: z.int(),
    cursorOf: ({ id }) => Number(id),
    fetch: async (after, take) => {
      const where = { productId, id: { lt: after ?? undefined } };
      const movements = await prisma.stockMovement.findMany({ where, orderBy: { id: 'desc' }, take });
      return movements.map((movement) => ({ ...movement, id: String(movement.id) }));
    },
    count: () => prisma.stockMovement.count({ where: { productId } }),
  });
}
