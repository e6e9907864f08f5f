import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { accessFeature } from './access/feature.ts';
import { bulkFeature } from './bulk/feature.ts';
import { catalogFeature } from './catalog/feature.ts';
import { FIELD_COSTS } from './costs.ts';
import { importsFeature } from './imports/feature.ts';
import { exportsFeature } from './exports/feature.ts';
import { fitsFeature } from './fits/feature.ts';
import { jobsFeature } from './jobs/feature.ts';
import { laddersFeature } from './ladders/feature.ts';
import { samplesFeature } from './samples/feature.ts';
import { scenariosFeature } from './scenarios/feature.ts';
import { sellingFeature } from './selling/feature.ts';
import { buildSchema } from './server/build-schema.ts';
import type { Feature, Route } from './server/feature.ts';
import { healthRoutes } from './server/health.ts';
import { meterFields } from './server/limits/meter.ts';
import { metricsRoute } from './server/metrics/route.ts';
import { shopFeature } from './shop/feature.ts';
import { simulationsFeature } from './simulations/feature.ts';
import { webhooksFeature } from './webhooks/feature.ts';

export const features: readonly Feature[] = [
  accessFeature,
  shopFeature,
  catalogFeature,
  scenariosFeature,
  laddersFeature,
  sellingFeature,
  simulationsFeature,
  fitsFeature,
  importsFeature,
  exportsFeature,
  jobsFeature,
  bulkFeature,
  webhooksFeature,
  samplesFeature,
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
