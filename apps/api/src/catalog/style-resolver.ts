import type { Product as ProductRow } from '@rungs/db';
import { Arg, Args, Ctx, FieldResolver, Float, Int, Query, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import { type Page, PageArgs, readPage } from '../server/graphql/pages.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { Product } from './product-types.ts';
import { Style, StyleConnection } from './style-types.ts';
import { loadStyle, loadStyleProducts, requireStyleLead } from './styles.ts';

@Resolver(() => Style)
export class StyleResolver {
  @Authorized(Role.VIEWER)
  @Query(() => Style, { nullable: true, description: 'One style; null for an unknown code.' })
  style(@Arg('code', () => String) code: string, @Ctx() context: Context): Promise<Style | null> {
    return loadStyle(context, code.trim());
  }

  @Authorized(Role.VIEWER)
  @Query(() => StyleConnection, { description: 'Styles, by code.' })
  styles(@Args(() => PageArgs) page: PageArgs, @Ctx() { prisma }: Context): Promise<Page<Style>> {
    return readPage<Style, string>(page, {
      cursor: z.string(),
      cursorOf: ({ code }) => code,
      fetch: (after, take) =>
        prisma.style.findMany({
          where: { code: { gt: after ?? undefined } },
          orderBy: { code: 'asc' },
          take,
        }),
      count: () => prisma.style.count(),
    });
  }

  @FieldResolver(() => [Product], { description: 'Its products, at most 250, in the order they were added.' })
  products(@Root() { code }: Style, @Ctx() context: Context): Promise<ProductRow[]> {
    return loadStyleProducts(context, code);
  }

  @FieldResolver(() => Product, {
    description:
      "The product that stands for it, as in `Scenario.product`. Its price and season are the style's.",
  })
  lead(@Root() { code }: Style, @Ctx() context: Context): Promise<ProductRow> {
    return requireStyleLead(context, code, ['code']);
  }

  @FieldResolver(() => Int, { description: 'How many products it has.' })
  async productCount(@Root() { code }: Style, @Ctx() context: Context): Promise<number> {
    return (await loadStyleProducts(context, code)).length;
  }

  @FieldResolver(() => Float, {
    nullable: true,
    description: 'Units on hand in all. Null if none is counted.',
  })
  async stock(@Root() { code }: Style, @Ctx() context: Context): Promise<number | null> {
    const counts = (await loadStyleProducts(context, code)).flatMap(({ stock }) => stock ?? []);
    return counts.length === 0 ? null : counts.reduce((sum, stock) => sum + stock, 0);
  }
}

@Resolver(() => Product)
export class ProductStyleResolver {
  @FieldResolver(() => Style, { nullable: true, description: 'The style whose price it shares.' })
  style(@Root() product: ProductRow, @Ctx() context: Context): Promise<Style | null> {
    return loadStyle(context, product.styleCode);
  }
}
