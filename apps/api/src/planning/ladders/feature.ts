import type { Feature } from '../../server/runtime/feature.ts';
import { LadderResolver, ScenarioLaddersResolver } from './ladder-resolver.ts';
import { PolicyAdviceResolver } from './policy-advice-resolver.ts';
import { PolicyPaceResolver, SensitivityResolver } from './policy-pace-resolver.ts';
import { PolicyResolver, ProjectionResolver } from './policy-resolver.ts';
import { ProjectedRevenueResolver } from './projected-revenue.ts';

export const laddersFeature: Feature = {
  resolvers: [
    PolicyResolver,
    PolicyAdviceResolver,
    PolicyPaceResolver,
    SensitivityResolver,
    ProjectionResolver,
    LadderResolver,
    ScenarioLaddersResolver,
    ProjectedRevenueResolver,
  ],
};
