import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import { ProductPayload } from '../catalog/product-types.ts';
import { JobPayload } from '../jobs/job-types.ts';
import { inTransaction } from '../server/database/transaction.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { changeSku } from './change-sku.ts';
import { startBulkClose } from './close-seasons.ts';
import {
  ProductSkuChangeInput,
  ProductStatusPayload,
  ProductStatusSetInput,
  SeasonBulkCloseInput,
} from './life-cycle-types.ts';
import { setStatus } from './set-status.ts';

@Resolver()
export class LifeCycleResolver {
  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ProductStatusPayload, {
    description: 'Takes products off sale, archives them, or brings them back.',
  })
  async productStatusSet(
    @Arg('input', () => ProductStatusSetInput) input: ProductStatusSetInput,
    @Ctx() context: Context,
  ): Promise<ProductStatusPayload> {
    return { changed: await inTransaction(context, (tx) => setStatus(tx, context, input)) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ProductPayload, {
    description:
      'Gives a product a new SKU. It keeps its price, season, holds and history; the old SKU is unknown from then on.',
  })
  async productSkuChange(
    @Arg('input', () => ProductSkuChangeInput) input: ProductSkuChangeInput,
    @Ctx() context: Context,
  ): Promise<ProductPayload> {
    return { product: await inTransaction(context, (tx) => changeSku(tx, context, input)) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => JobPayload, {
    description: 'Starts a job that closes each season, as `seasonClose` would.',
  })
  async seasonBulkClose(
    @Arg('input', () => SeasonBulkCloseInput) input: SeasonBulkCloseInput,
    @Ctx() context: Context,
  ): Promise<JobPayload> {
    return { job: await inTransaction(context, (tx) => startBulkClose(tx, context, input)) };
  }
}
