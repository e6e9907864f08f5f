import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { accessFeature } from './access/feature.ts';
import { bulkFeature } from './bulk/feature.ts';
import { catalogFeature } from './catalog/feature.ts';
import { connectionsFeature } from './connections/feature.ts';
import { FIELD_COSTS } from './costs.ts';
import { exportsFeature } from './exports/feature.ts';
import { fitsFeature } from './fits/feature.ts';
import { importsFeature } from './imports/feature.ts';
import { jobsFeature } from './jobs/feature.ts';
import { lifeCycleFeature } from './life-cycle/feature.ts';
import { laddersFeature } from './planning/ladders/feature.ts';
import { publishingFeature } from './planning/publishing/feature.ts';
import { scenariosFeature } from './planning/scenarios/feature.ts';
import { seasonFeature } from './planning/season/feature.ts';
import { savedRulesFeature } from './planning/saved-rules/feature.ts';
import { reportsFeature } from './reports/feature.ts';
import { reviewsFeature } from './reviews/feature.ts';
import { samplesFeature } from './samples/feature.ts';
import { sellingFeature } from './selling/feature.ts';
import { buildSchema } from './server/graphql/build-schema.ts';
import { meterFields } from './server/limits/meter.ts';
import { healthRoutes } from './server/monitoring/health.ts';
import { metricsRoute } from './server/monitoring/metrics-route.ts';
import type { Feature, Route } from './server/runtime/feature.ts';
import { shopFeature } from './shop/feature.ts';
import { simulationsFeature } from './simulations/feature.ts';
import { upkeepFeature } from './upkeep/feature.ts';
import { webhooksFeature } from './webhooks/feature.ts';

export const features: readonly Feature[] = [
  accessFeature,
  shopFeature,
  catalogFeature,
  scenariosFeature,
  laddersFeature,
  sellingFeature,
  publishingFeature,
  seasonFeature,
  simulationsFeature,
  fitsFeature,
  importsFeature,
  exportsFeature,
  jobsFeature,
  bulkFeature,
  lifeCycleFeature,
  webhooksFeature,
  connectionsFeature,
  savedRulesFeature,
  reportsFeature,
  reviewsFeature,
  samplesFeature,
  upkeepFeature,
];

export const routes: readonly Route[] = [
  ...healthRoutes,
  metricsRoute,
  ...features.flatMap((feature) => feature.routes ?? []),
];

let built: GraphQLSchema | undefined;

export function schema(): GraphQLSchema {
  return (built ??= meterFields(
    buildSchema(features.flatMap((feature) => feature.resolvers ?? [])),
    FIELD_COSTS,
  ));
}
