import type { Feature } from '../server/runtime/feature.ts';
import { deliveryQueue } from './deliver.ts';
import { DeliveryResolver } from './delivery-resolver.ts';
import { EndpointResolver } from './endpoint-resolver.ts';
import { housekeepingQueue } from './housekeeping.ts';

export const webhooksFeature: Feature = {
  resolvers: [EndpointResolver, DeliveryResolver],
  queues: [deliveryQueue, housekeepingQueue],
};
