import { Arg, Ctx, FieldResolver, Int, Mutation, Resolver, Root } from 'type-graphql';
import { Product } from '../../catalog/product-types.ts';
import { batched } from '../../server/database/loaders.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { OrderPayload, OrderRecordInput } from './order-types.ts';
import { recordOrder } from './record-order.ts';

const loadOversold = batched(
  ({ prisma }, ids) => prisma.$queryRaw<{ productId: string; units: number }[]>`
    SELECT "productId", least(sum(oversold), 2e9)::int AS units FROM "OrderLine"
    WHERE oversold > 0 AND "productId" = ANY(${ids}) GROUP BY 1`,
  ({ productId }) => productId,
);

@Resolver(() => Product)
export class OrderResolver {
  @Authorized(Role.CHECKOUT)
  @Mutation(() => OrderPayload, {
    description:
      "Takes an order's present state and books the difference from the last one known. It never refuses for stock or price.",
  })
  async orderRecord(
    @Arg('input', () => OrderRecordInput) input: OrderRecordInput,
    @Ctx() context: Context,
  ): Promise<OrderPayload> {
    await recordOrder(context, input);
    return {};
  }

  @FieldResolver(() => Int, { description: 'Units that orders taken elsewhere sold beyond the stock.' })
  async oversold(@Root() product: Product, @Ctx() context: Context): Promise<number> {
    return (await loadOversold(context, product.id))?.units ?? 0;
  }
}
