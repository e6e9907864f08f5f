import type { Feature } from '../server/runtime/feature.ts';
import { closeEndedSeasons, closeJob } from './close-seasons.ts';
import { LifeCycleResolver } from './life-cycle-resolver.ts';

export const lifeCycleFeature: Feature = {
  resolvers: [LifeCycleResolver],
  queues: [
    closeJob.queue,
    {
      name: 'ended-seasons',
      cron: '* * * * *',
      handle: (services, _, { signal }) => closeEndedSeasons(services, signal),
    },
  ],
};
