import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import { ProductPayload } from '../../catalog/product-types.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { LadderPayload } from '../ladders/ladder-types.ts';
import { loadLadder } from '../ladders/load-ladders.ts';
import { approvePublication, rejectPublication } from './approvals.ts';
import { closeSeason } from './close-season.ts';
import {
  LadderPublishInput,
  PublicationApproveInput,
  PublicationRejectInput,
  SeasonCloseInput,
} from './publication-inputs.ts';
import { PublicationPayload } from './publication-types.ts';
import { publishLadder } from './publish-ladder.ts';

@Resolver()
export class PublicationMutations {
  @Authorized(Role.MERCHANDISER)
  @Mutation(() => LadderPayload, {
    description:
      "Makes the ladder set its product's posted price from its season's start. Where approval is required it only asks: see `ladder.publication.state`.",
  })
  async ladderPublish(
    @Arg('input', () => LadderPublishInput) input: LadderPublishInput,
    @Ctx() context: Context,
  ): Promise<LadderPayload> {
    const { ladderId } = await inTransaction(context, (tx) => publishLadder(tx, context, input));
    return { ladder: await loadLadder(context, ladderId) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => PublicationPayload, {
    description: 'Publishes what somebody else asked for. The promise is checked again.',
  })
  async publicationApprove(
    @Arg('input', () => PublicationApproveInput) input: PublicationApproveInput,
    @Ctx() context: Context,
  ): Promise<PublicationPayload> {
    return { publication: await approvePublication(context, input.publicationId) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => PublicationPayload, { description: 'Turns a request down, or withdraws your own.' })
  async publicationReject(
    @Arg('input', () => PublicationRejectInput) input: PublicationRejectInput,
    @Ctx() context: Context,
  ): Promise<PublicationPayload> {
    return { publication: await rejectPublication(context, input) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ProductPayload, {
    description: 'Takes the live ladder down, so that the list price holds again.',
  })
  async seasonClose(
    @Arg('input', () => SeasonCloseInput) input: SeasonCloseInput,
    @Ctx() context: Context,
  ): Promise<ProductPayload> {
    return { product: await closeSeason(context, input) };
  }
}
