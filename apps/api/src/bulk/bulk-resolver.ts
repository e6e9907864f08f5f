import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import { JobPayload } from '../jobs/job-types.ts';
import { inTransaction } from '../server/database/transaction.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { startBulkPublish } from './bulk-publish.ts';
import { startBulkRecompute } from './bulk-recompute.ts';
import { LadderBulkPublishInput, LadderBulkRecomputeInput } from './bulk-types.ts';

@Resolver()
export class BulkResolver {
  @Authorized(Role.MERCHANDISER)
  @Mutation(() => JobPayload, { description: 'Starts a job that gives each scenario one new ladder.' })
  async ladderBulkRecompute(
    @Arg('input', () => LadderBulkRecomputeInput) input: LadderBulkRecomputeInput,
    @Ctx() context: Context,
  ): Promise<JobPayload> {
    return { job: await inTransaction(context, (tx) => startBulkRecompute(tx, context, input)) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => JobPayload, {
    description:
      'Starts a job that publishes the latest ladder of each scenario. It never overrides the promise. Without `scenarioIds` or `currentOnly`, it leaves out those that are not live and whose product has another.',
  })
  async ladderBulkPublish(
    @Arg('input', () => LadderBulkPublishInput) input: LadderBulkPublishInput,
    @Ctx() context: Context,
  ): Promise<JobPayload> {
    return { job: await inTransaction(context, (tx) => startBulkPublish(tx, context, input)) };
  }
}
