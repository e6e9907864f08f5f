import type { Product as ProductRow } from '@rungs/db';
import { Arg, Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../server/context.ts';
import type { Page } from '../server/pages.ts';
import { Authorized, Role } from '../server/roles.ts';
import { Decimal } from '../server/scalars.ts';
import { inTransaction } from '../server/transaction.ts';
import { optionalAmount } from './amounts.ts';
import { listProducts } from './list-products.ts';
import { loadProductBySku } from './load-products.ts';
import {
  Product,
  ProductConnection,
  ProductPayload,
  ProductsArgs,
  ProductUpsertInput,
} from './product-types.ts';
import { upsertProduct } from './upsert-product.ts';

@Resolver(() => Product)
export class ProductResolver {
  @Authorized(Role.VIEWER)
  @Query(() => Product, { nullable: true, description: 'One product; null for an unknown SKU.' })
  product(@Arg('sku', () => String) sku: string, @Ctx() context: Context): Promise<Product | null> {
    return loadProductBySku(context, sku);
  }

  @Authorized(Role.VIEWER)
  @Query(() => ProductConnection, { description: 'The catalogue, a page at a time.' })
  products(@Args(() => ProductsArgs) args: ProductsArgs, @Ctx() context: Context): Promise<Page<Product>> {
    return listProducts(context, args);
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ProductPayload, { description: 'Adds a product, or changes the one with this SKU.' })
  async productUpsert(
    @Arg('input', () => ProductUpsertInput) input: ProductUpsertInput,
    @Ctx() context: Context,
  ): Promise<ProductPayload> {
    return { product: await inTransaction(context, (tx) => upsertProduct(tx, context, input)) };
  }

  @FieldResolver(() => Decimal, { nullable: true, description: 'The price while no ladder is live.' })
  listPrice(@Root() product: ProductRow): string | null {
    return optionalAmount(product.listPrice, product.currency);
  }

  @FieldResolver(() => Decimal, { nullable: true, description: 'What a unit cost the shop.' })
  unitCost(@Root() product: ProductRow): string | null {
    return optionalAmount(product.unitCost, product.currency);
  }
}
