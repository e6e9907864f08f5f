import type { Feature } from '../server/runtime/feature.ts';
import { endRowsJob } from './end-rows.ts';
import { planRowsJob } from './plan-rows.ts';
import { approveRowsJob, publishRowsJob } from './publish-rows.ts';
import { ReviewMutations } from './review-mutations.ts';
import { ReviewResolver, ReviewRowResolver } from './review-resolver.ts';

export const reviewsFeature: Feature = {
  resolvers: [ReviewResolver, ReviewRowResolver, ReviewMutations],
  queues: [planRowsJob.queue, publishRowsJob.queue, approveRowsJob.queue, endRowsJob.queue],
};
