import type { Feature } from '../server/runtime/feature.ts';
import { afterRestoreQueue } from './after-restore.ts';
import { prune } from './prune.ts';

export const upkeepFeature: Feature = {
  queues: [
    afterRestoreQueue,
    { name: 'pruning', cron: '43 * * * *', handle: (services, _, { signal }) => prune(services, signal) },
  ],
};
