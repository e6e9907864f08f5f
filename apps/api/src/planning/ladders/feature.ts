import type { Feature } from '../../server/runtime/feature.ts';
import { LadderResolver, ScenarioLaddersResolver } from './ladder-resolver.ts';
import { PolicyAdviceResolver } from './policy-advice-resolver.ts';
import { PolicyResolver, ProjectionResolver } from './policy-resolver.ts';
import { ProjectedRevenueResolver } from './projected-revenue.ts';
import { PolicySensitivityResolver, SensitivityResolver } from './sensitivity-resolver.ts';
import { StepUpResolver } from './step-up-resolver.ts';
import { warmUp } from './warm-up.ts';

export const laddersFeature: Feature = {
  resolvers: [
    PolicyResolver,
    PolicyAdviceResolver,
    StepUpResolver,
    PolicySensitivityResolver,
    SensitivityResolver,
    ProjectionResolver,
    LadderResolver,
    ScenarioLaddersResolver,
    ProjectedRevenueResolver,
  ],
  start(services, { serve }) {
    const stopping = new AbortController();
    const wanted = serve && services.settings.RUNGS_WARM_UP;
    const warming = wanted ? warmUp(services, stopping.signal) : undefined;
    return Promise.resolve(async () => {
      stopping.abort();
      await warming;
    });
  },
};
