import type { Feature } from '../server/runtime/feature.ts';
import { scenariosFromFitsJob } from './bulk-from-fits.ts';
import {
  LadderFitResolver,
  PolicyFitResolver,
  ProductFitsResolver,
  ScenarioFitResolver,
} from './fit-links.ts';
import { FitResolver } from './fit-resolver.ts';

export const fitsFeature: Feature = {
  resolvers: [FitResolver, ProductFitsResolver, ScenarioFitResolver, LadderFitResolver, PolicyFitResolver],
  queues: [scenariosFromFitsJob.queue],
};
