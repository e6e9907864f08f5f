import type { Product as ProductRow } from '@rungs/db';
import { Arg, Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import type { Page } from '../server/graphql/pages.ts';
import { Decimal } from '../server/graphql/scalars.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { optionalAmount } from './amounts.ts';
import { listProducts } from './list-products.ts';
import { loadCollectionNames, loadProductBySku } from './load-products.ts';
import { ProductStatus, statusOf } from './product-status.ts';
import { Product, ProductConnection, ProductsArgs } from './product-types.ts';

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

  @FieldResolver(() => ProductStatus, { description: 'Whether it is on sale, off sale or archived.' })
  status(@Root() product: ProductRow): ProductStatus {
    return statusOf(product);
  }

  @FieldResolver(() => Decimal, { nullable: true, description: 'The price while no ladder is live.' })
  listPrice(@Root() product: ProductRow): string | null {
    return optionalAmount(product.listPrice, product.currency);
  }

  @FieldResolver(() => Decimal, { nullable: true, description: 'What a unit cost the shop.' })
  unitCost(@Root() product: ProductRow): string | null {
    return optionalAmount(product.unitCost, product.currency);
  }

  @FieldResolver(() => [String], { description: 'The names of the collections that it is in.' })
  async collections(@Root() product: ProductRow, @Ctx() context: Context): Promise<string[]> {
    return (await loadCollectionNames(context, product.id))?.names ?? [];
  }
}
