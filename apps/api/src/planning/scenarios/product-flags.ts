import type { Product as ProductRow } from '@rungs/db';
import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { productWhere } from '../../catalog/product-filter.ts';
import { Product, type ProductFilter } from '../../catalog/product-types.ts';
import { batched } from '../../server/database/loaders.ts';
import type { Context } from '../../server/runtime/context.ts';

/** Asks the filter itself, so that a product's flag and the filtered list cannot disagree. */
function matches(filter: ProductFilter): (context: Context, id: string) => Promise<boolean> {
  const load = batched(
    ({ prisma, now }, ids) =>
      prisma.product.findMany({
        where: { ...productWhere(null, filter, now()), id: { in: ids } },
        select: { id: true },
      }),
    ({ id }) => id,
  );
  return async (context, id) => (await load(context, id)) !== null;
}

const rewardsWaiting = matches({ rewardsWaiting: true });
const outdated = matches({ outdated: true });

@Resolver(() => Product)
export class ProductFlagsResolver {
  @FieldResolver(() => Boolean, {
    description: 'Whether its live ladder, or the latest of any of its scenarios, rewards waiting.',
  })
  rewardsWaiting(@Root() { id }: ProductRow, @Ctx() context: Context): Promise<boolean> {
    return rewardsWaiting(context, id);
  }

  @FieldResolver(() => Boolean, { description: 'Whether any of its scenarios needs recomputing.' })
  outdated(@Root() { id }: ProductRow, @Ctx() context: Context): Promise<boolean> {
    return outdated(context, id);
  }
}
