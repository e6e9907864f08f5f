import type { Feature } from '../../server/runtime/feature.ts';
import { ProductFlagsResolver } from './product-flags.ts';
import { ScenarioMutations } from './scenario-mutations.ts';
import { ProductScenariosResolver, ScenarioResolver } from './scenario-resolver.ts';
import { StyleSizeResolver } from './style-size-resolver.ts';

export const scenariosFeature: Feature = {
  resolvers: [
    ProductFlagsResolver,
    ScenarioResolver,
    ScenarioMutations,
    ProductScenariosResolver,
    StyleSizeResolver,
  ],
};
