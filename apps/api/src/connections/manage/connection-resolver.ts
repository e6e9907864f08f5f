import type { Connection as Row } from '@rungs/db';
import { Arg, Ctx, FieldResolver, Float, ID, Int, Query, Resolver, Root } from 'type-graphql';
import { refusal } from '../../server/errors/refusal.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { platformOf } from '../platforms/index.ts';
import {
  Connection,
  ConnectionHealth,
  ShopEdit,
  ShopPriceReview,
  ShopSalesAtOtherPrices,
} from './connection-types.ts';
import { PRESENT } from './find-connection.ts';
import { healthOf, lagSeconds, warningsOf } from './health.ts';
import { priceReview, salesAtOtherPrices, shopEdits } from './price-reports.ts';
import { webhookRoute } from './webhook-route.ts';

const MAX_REVIEWED = 10_000;

@Resolver(() => Connection)
export class ConnectionResolver {
  @Authorized(Role.ADMIN)
  @Query(() => [Connection], { description: 'The connected shops, oldest first.' })
  connections(@Ctx() { prisma }: Context): Promise<Row[]> {
    return prisma.connection.findMany({ where: PRESENT, orderBy: { id: 'asc' } });
  }

  @Authorized(Role.ADMIN)
  @Query(() => Connection, {
    nullable: true,
    description: 'One connection, even if it has been disconnected.',
  })
  connection(@Arg('id', () => ID) id: string, @Ctx() { prisma }: Context): Promise<Row | null> {
    return prisma.connection.findUnique({ where: { id } });
  }

  @FieldResolver(() => ConnectionHealth, { description: 'How it is doing.' })
  health(@Root() connection: Row, @Ctx() { now }: Context): ConnectionHealth {
    return healthOf(connection, now());
  }

  @FieldResolver(() => Float, { nullable: true, description: 'Seconds since `caughtUpAt`.' })
  lagSeconds(@Root() connection: Row, @Ctx() { now }: Context): number | null {
    return lagSeconds(connection, now());
  }

  @FieldResolver(() => [String], {
    description: 'What its manager should know, such as prices that the shop refused.',
  })
  warnings(@Root() connection: Row, @Ctx() context: Context): Promise<string[]> {
    return warningsOf(context, connection);
  }

  @FieldResolver(() => Int, { description: 'How many products follow the shop.' })
  productCount(@Root() { id }: Row, @Ctx() { prisma }: Context): Promise<number> {
    return prisma.productLink.count({ where: { connectionId: id, gone: false } });
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: "Where the platform's signed webhooks may go, to start a poll early.",
  })
  webhookPath(@Root() connection: Row): string | null {
    return platformOf(connection).isSignedWebhook ? webhookRoute.path.replace(':id', connection.id) : null;
  }

  @FieldResolver(() => ShopPriceReview, { description: 'The prices that writing would change now.' })
  priceReview(
    @Root() connection: Row,
    @Arg('first', () => Int, {
      defaultValue: 100,
      description: `How many changes to list, up to ${MAX_REVIEWED}.`,
    })
    first: number,
    @Ctx() context: Context,
  ): Promise<ShopPriceReview> {
    if (first < 0 || first > MAX_REVIEWED)
      throw refusal('INVALID', ['first'], `first must be from 0 to ${MAX_REVIEWED}.`);
    return priceReview(context, connection, first);
  }

  @FieldResolver(() => [ShopEdit], {
    description: 'Up to 100 paused products, first those that await an answer.',
  })
  edits(@Root() connection: Row, @Ctx() context: Context): Promise<ShopEdit[]> {
    return shopEdits(context, connection);
  }

  @FieldResolver(() => ShopSalesAtOtherPrices, {
    description: 'Real sales beside what Rungs would have posted.',
  })
  salesAtOtherPrices(@Root() connection: Row, @Ctx() context: Context): Promise<ShopSalesAtOtherPrices> {
    return salesAtOtherPrices(context, connection);
  }
}
