import { Arg, Args, Ctx, FieldResolver, Query, Resolver, Root, Subscription } from 'type-graphql';
import { type Page, PageArgs } from '../../server/graphql/pages.ts';
import { Decimal } from '../../server/graphql/scalars.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import type { Prices } from './price-board.ts';
import { listPriceChanges, lowestRecentPrice } from './price-history.ts';
import { priceOf } from './price-of.ts';
import { Price, type PriceChange, PriceChangeConnection } from './price-types.ts';
import { MAX_PRICE_SKUS, readPrices } from './read-prices.ts';
import { watchProducts } from './watch-products.ts';

const SKUS = { description: `At most ${MAX_PRICE_SKUS}.` };
const SEND_CURRENT = {
  defaultValue: false,
  description: 'Start with the present prices, so that no change is missed while connecting.',
};

interface Subscribing {
  args: { skus: string[]; sendCurrent: boolean };
  context: Context;
}

function watchPrices({ args, context }: Subscribing): ReturnType<typeof watchProducts<Price>> {
  return watchProducts(context, args, (state, now) => priceOf(context, state, now));
}

@Resolver(() => Price)
export class PriceResolver {
  @Authorized(Role.STOREFRONT)
  @Query(() => [Price], {
    nullable: 'items',
    description: 'The posted prices, in the order asked; null for an unknown SKU.',
  })
  prices(
    @Arg('skus', () => [String], SKUS) skus: string[],
    @Ctx() context: Context,
  ): Prices | Promise<Prices> {
    return readPrices(context, skus);
  }

  @Authorized(Role.STOREFRONT)
  @Subscription(() => Price, {
    description:
      'Each new posted price of these products, and each change of `soldOut`. Changes in quick succession may arrive as the last of them.',
    subscribe: ({ args, context }: Subscribing) =>
      watchPrices({ args, context }).then((mailbox) => mailbox.oneByOne()),
  })
  priceChanged(
    @Root() price: Price,
    @Arg('skus', () => [String], SKUS) _skus: string[],
    @Arg('sendCurrent', () => Boolean, SEND_CURRENT)
    _sendCurrent: boolean,
  ): Price {
    return price;
  }

  @Authorized(Role.STOREFRONT)
  @Subscription(() => [Price], {
    description: 'The same changes as `priceChanged`, in lists. All products of a style come in one list.',
    subscribe: watchPrices,
  })
  pricesChanged(
    @Root() prices: Price[],
    @Arg('skus', () => [String], SKUS) _skus: string[],
    @Arg('sendCurrent', () => Boolean, SEND_CURRENT) _sendCurrent: boolean,
  ): Price[] {
    return prices;
  }

  @FieldResolver(() => Decimal, {
    nullable: true,
    description: 'The lowest price posted at any moment of the last 30 days, the present one included.',
  })
  lowestIn30Days(@Root() price: Price, @Ctx() context: Context): Promise<string | null> {
    return lowestRecentPrice(context, price.productId);
  }

  @FieldResolver(() => PriceChangeConnection, {
    description: 'The prices posted so far, newest first. A slide appears in steps of 0.25%, or hourly.',
  })
  history(
    @Root() price: Price,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<PriceChange>> {
    return listPriceChanges(context, page, price.productId);
  }
}
