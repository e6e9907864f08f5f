import type { Feature } from '../../server/runtime/feature.ts';
import { LiveProductResolver } from './live-product-resolver.ts';
import { OutlookResolver } from './outlook-resolver.ts';
import { outlookQueue } from './renew-outlooks.ts';
import { SeasonResolver } from './season-resolver.ts';

export const seasonFeature: Feature = {
  resolvers: [LiveProductResolver, SeasonResolver, OutlookResolver],
  queues: [outlookQueue],
};
