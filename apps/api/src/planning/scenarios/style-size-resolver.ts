import { Ctx, Field, FieldResolver, Float, ObjectType, Resolver, Root } from 'type-graphql';
import { Product } from '../../catalog/product-types.ts';
import { Style } from '../../catalog/style-types.ts';
import { loadStyleProducts } from '../../catalog/styles.ts';
import type { Context } from '../../server/runtime/context.ts';
import type { Size } from './market-parts.ts';
import { sizesOf } from './style-sizes.ts';

@ObjectType({ description: 'One product of a style, and how long its stock will last beside the others.' })
class StyleSize {
  @Field(() => Product, { description: 'The product.' })
  product!: Product;

  @Field(() => Float, {
    description:
      "The share of the style's shoppers who want it: from sales while it was in stock, or else from the stock.",
  })
  share!: number;

  @Field(() => Float, {
    nullable: true,
    description:
      'About how many more units the style sells before this one is gone. Null if nobody wants it, or its stock is unknown.',
  })
  runsOutAfter!: number | null;
}

/** The order in which sizes go does not depend on the price: each lasts for `stock / share` shoppers. */
function unitsUntilGone({ stock, share }: Size, sizes: readonly Size[]): number | null {
  if (stock === 0) return 0;
  if (share === 0) return null;
  return Math.round(
    sizes.reduce((sum, other) => sum + Math.min(other.stock, (other.share * stock) / share), 0),
  );
}

@Resolver(() => Style)
export class StyleSizeResolver {
  @FieldResolver(() => [StyleSize], {
    description:
      "Its products with their shares, in the order of `products` and of a scenario's `market.sizes`.",
  })
  async sizes(@Root() { code }: Style, @Ctx() context: Context): Promise<StyleSize[]> {
    const products = await loadStyleProducts(context, code);
    const sizes = await sizesOf(context.prisma, products);
    return products.map((product, index) => {
      const size = sizes[index] as Size;
      return {
        product,
        share: size.share,
        runsOutAfter: product.stock === null ? null : unitsUntilGone(size, sizes),
      };
    });
  }
}
