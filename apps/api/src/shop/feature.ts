import { Ctx, Field, ObjectType, Query, Resolver } from 'type-graphql';
import type { Context } from '../server/runtime/context.ts';
import type { Feature } from '../server/runtime/feature.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';

@ObjectType({ description: 'The settings of this installation that change what people see.' })
class Shop {
  @Field(() => String, { description: 'The IANA time zone in which seasons and sales days are dated.' })
  timeZone!: string;

  @Field(() => Boolean, { description: 'Whether publishing needs the approval of a second person.' })
  requireApproval!: boolean;
}

@Resolver()
class ShopResolver {
  @Authorized(Role.VIEWER)
  @Query(() => Shop, { description: 'The settings of this installation.' })
  shop(@Ctx() { settings }: Context): Shop {
    return { timeZone: settings.RUNGS_TIME_ZONE, requireApproval: settings.RUNGS_REQUIRE_APPROVAL };
  }
}

export const shopFeature: Feature = { resolvers: [ShopResolver] };
