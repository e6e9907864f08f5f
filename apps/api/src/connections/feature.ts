import type { Feature } from '../server/runtime/feature.ts';
import { ConnectionMutations } from './manage/connection-mutations.ts';
import { ConnectionResolver } from './manage/connection-resolver.ts';
import { webhookRoute } from './manage/webhook-route.ts';
import { keepPolling, pollQueue, syncJob } from './sync/queues.ts';

export const connectionsFeature: Feature = {
  resolvers: [ConnectionResolver, ConnectionMutations],
  routes: [webhookRoute],
  queues: [pollQueue, syncJob.queue],
  start: (services, { work }) => Promise.resolve(work ? keepPolling(services) : undefined),
};
