import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import { ProductPayload, ProductUpsertInput } from '../../catalog/product-types.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { upsertProduct } from './upsert-product.ts';

@Resolver()
export class ProductMutations {
  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ProductPayload, { description: 'Adds a product, or changes the one with this SKU.' })
  async productUpsert(
    @Arg('input', () => ProductUpsertInput) input: ProductUpsertInput,
    @Ctx() context: Context,
  ): Promise<ProductPayload> {
    return { product: await inTransaction(context, (tx) => upsertProduct(tx, context, input)) };
  }
}
