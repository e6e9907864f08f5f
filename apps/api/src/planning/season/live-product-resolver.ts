import type { Product as ProductRow } from '@rungs/db';
import { Arg, Args, Ctx, FieldResolver, Query, Resolver, Root, Subscription } from 'type-graphql';
import { loadProduct } from '../../catalog/load-products.ts';
import { Product, ProductConnection } from '../../catalog/product-types.ts';
import { leadIdOf } from '../../catalog/styles.ts';
import { phaseAt } from '../../selling/promise/live-ladder.ts';
import { priceAt } from '../../selling/promise/posted-price.ts';
import type { ProductState } from '../../selling/promise/product-state.ts';
import { loadDraft } from '../../selling/store/load-states.ts';
import { Price } from '../../selling/storefront/price-types.ts';
import { priceOf } from '../../selling/storefront/price-of.ts';
import { watchProducts } from '../../selling/storefront/watch-products.ts';
import type { Page } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { Ladder } from '../ladders/ladder-types.ts';
import { loadLadder } from '../ladders/load-ladders.ts';
import { listPublications } from '../publishing/load-publications.ts';
import { PublicationsArgs } from '../publishing/publication-inputs.ts';
import { type Publication, PublicationConnection } from '../publishing/publication-types.ts';
import { listByPace } from './list-by-pace.ts';
import { seasonOf } from './season-of.ts';
import { PaceArgs, Season } from './season-types.ts';

function liveFacts(state: ProductState, now: number): { id: string; facts: unknown[] } {
  const { id, stock, onHand, held, listPrice, ladder } = state;
  return {
    id,
    facts: [stock, onHand, held, listPrice, priceAt(state, now), ladder?.id, ladder && phaseAt(ladder, now)],
  };
}

@Resolver(() => Product)
export class LiveProductResolver {
  @Authorized(Role.VIEWER)
  @Query(() => ProductConnection, {
    description: 'Products whose season is running at this pace, by SKU. A style comes once, as its lead.',
  })
  productsByPace(@Args(() => PaceArgs) args: PaceArgs, @Ctx() context: Context): Promise<Page<Product>> {
    return listByPace(context, args);
  }

  @Authorized(Role.VIEWER)
  @Subscription(() => Product, {
    nullable: true,
    description:
      'The product at once, and again whenever its stock, holds, prices, live ladder or season phase change.',
    subscribe: ({ args, context }: { args: { sku: string }; context: Context }) =>
      watchProducts(context, { skus: [args.sku], sendCurrent: true }, liveFacts).then((mailbox) =>
        mailbox.oneByOne(),
      ),
  })
  productChanged(
    @Root() { id }: { id: string },
    @Arg('sku', () => String, { description: 'The product.' }) _sku: string,
    @Ctx() context: Context,
  ): Promise<Product | null> {
    return loadProduct(context, id);
  }

  @FieldResolver(() => Price, { description: 'What a shopper pays now, with its history.' })
  async postedPrice(@Root() product: ProductRow, @Ctx() context: Context): Promise<Price | null> {
    const draft = await loadDraft(context, product.id);
    return draft && priceOf(context, draft.state, draft.at);
  }

  @FieldResolver(() => Ladder, {
    nullable: true,
    description: 'The ladder published last, until it is closed.',
  })
  liveLadder(@Root() product: ProductRow, @Ctx() context: Context): Promise<Ladder | null> {
    return loadLadder(context, product.liveLadderId);
  }

  @FieldResolver(() => Season, {
    nullable: true,
    description: 'How selling goes, for its whole style if it has one. Null without a live ladder.',
  })
  async season(@Root() product: ProductRow, @Ctx() context: Context): Promise<Season | null> {
    const draft = product.liveLadderId === null ? null : await loadDraft(context, product.id);
    return draft && seasonOf(draft);
  }

  @FieldResolver(() => PublicationConnection, {
    description: 'The requests to publish for it, newest first.',
  })
  publications(
    @Root() product: ProductRow,
    @Args(() => PublicationsArgs) args: PublicationsArgs,
    @Ctx() context: Context,
  ): Promise<Page<Publication>> {
    return listPublications(context, args, leadIdOf(product));
  }
}
