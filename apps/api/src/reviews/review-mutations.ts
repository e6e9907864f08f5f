import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { createReview, includeRows, refreshReview } from './create-review.ts';
import { endReview } from './end-rows.ts';
import { approveReview, publishReview } from './publish-rows.ts';
import {
  ReviewApproveInput,
  ReviewCloseInput,
  ReviewCreateInput,
  ReviewIncludeInput,
  ReviewPublishInput,
  ReviewRefreshInput,
  ReviewRollBackInput,
} from './review-inputs.ts';
import { ReviewPayload } from './review-types.ts';

@Resolver()
export class ReviewMutations {
  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ReviewPayload, {
    description:
      'Starts a job that works out what publishing would do for each style or lone product. No price changes: it is the dry run.',
  })
  async reviewCreate(
    @Arg('input', () => ReviewCreateInput) input: ReviewCreateInput,
    @Ctx() context: Context,
  ): Promise<ReviewPayload> {
    return { review: await createReview(context, input) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ReviewPayload, { description: 'Ticks or unticks rows that are not published yet.' })
  async reviewInclude(
    @Arg('input', () => ReviewIncludeInput) input: ReviewIncludeInput,
    @Ctx() context: Context,
  ): Promise<ReviewPayload> {
    return { review: await includeRows(context, input) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ReviewPayload, {
    description: 'Starts a job that takes in edits to the scenarios of rows.',
  })
  async reviewRefresh(
    @Arg('input', () => ReviewRefreshInput) input: ReviewRefreshInput,
    @Ctx() context: Context,
  ): Promise<ReviewPayload> {
    return { review: await refreshReview(context, input) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ReviewPayload, {
    description:
      'Starts a job that publishes exactly the ladders that were reviewed. A row that would now open at another price is skipped.',
  })
  async reviewPublish(
    @Arg('input', () => ReviewPublishInput) input: ReviewPublishInput,
    @Ctx() context: Context,
  ): Promise<ReviewPayload> {
    return { review: await publishReview(context, input) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ReviewPayload, {
    description: 'Starts a job that approves its publications, for a second person.',
  })
  async reviewApprove(
    @Arg('input', () => ReviewApproveInput) input: ReviewApproveInput,
    @Ctx() context: Context,
  ): Promise<ReviewPayload> {
    return { review: await approveReview(context, input) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ReviewPayload, {
    description:
      'Starts a job that gives each published row the ladder it had before, or else its list price.',
  })
  async reviewRollBack(
    @Arg('input', () => ReviewRollBackInput) input: ReviewRollBackInput,
    @Ctx() context: Context,
  ): Promise<ReviewPayload> {
    return { review: await endReview(context, input, 'ROLLED_BACK') };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ReviewPayload, {
    description: 'Starts a job that closes the season of each published row.',
  })
  async reviewClose(
    @Arg('input', () => ReviewCloseInput) input: ReviewCloseInput,
    @Ctx() context: Context,
  ): Promise<ReviewPayload> {
    return { review: await endReview(context, input, 'CLOSED') };
  }
}
