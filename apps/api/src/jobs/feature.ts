import type { Feature } from '../server/runtime/feature.ts';
import { JobResolver } from './job-resolver.ts';
import { orphanedJobsQueue } from './orphaned-jobs.ts';

export const jobsFeature: Feature = { resolvers: [JobResolver], queues: [orphanedJobsQueue] };
