import type { Feature } from '../server/runtime/feature.ts';
import { publishJob } from './bulk-publish.ts';
import { recomputeJob } from './bulk-recompute.ts';
import { BulkResolver } from './bulk-resolver.ts';
import { ScheduleResolver } from './schedule-resolver.ts';
import { schedulesQueue } from './schedules.ts';

export const bulkFeature: Feature = {
  resolvers: [BulkResolver, ScheduleResolver],
  queues: [recomputeJob.queue, publishJob.queue, schedulesQueue],
};
