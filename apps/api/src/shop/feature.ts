import type { ShopSettings } from '@rungs/db';
import { Arg, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '../server/runtime/context.ts';
import type { Feature } from '../server/runtime/feature.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { shopSettings, updateShop } from './shop-settings.ts';
import { Shop, ShopPayload, ShopUpdateInput } from './shop-types.ts';

function shopOf(stored: ShopSettings, { settings }: Context): Shop {
  const timeZone = stored.timeZone ?? settings.RUNGS_TIME_ZONE;
  return { ...stored, timeZone, requireApproval: settings.RUNGS_REQUIRE_APPROVAL };
}

@Resolver()
class ShopResolver {
  @Authorized(Role.VIEWER)
  @Query(() => Shop, { description: 'The settings of this installation.' })
  async shop(@Ctx() context: Context): Promise<Shop> {
    return shopOf(await shopSettings(context), context);
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => ShopPayload, { description: 'Changes the settings of this installation.' })
  async shopUpdate(
    @Arg('input', () => ShopUpdateInput) input: ShopUpdateInput,
    @Ctx() context: Context,
  ): Promise<ShopPayload> {
    return { shop: shopOf(await updateShop(context, input), context) };
  }
}

export const shopFeature: Feature = { resolvers: [ShopResolver] };
