import type { Feature } from '../server/feature.ts';
import { LadderResolver, ScenarioLaddersResolver } from './ladder-resolver.ts';
import { PolicyResolver, ProjectionResolver } from './policy-resolver.ts';

export const laddersFeature: Feature = {
  resolvers: [PolicyResolver, ProjectionResolver, LadderResolver, ScenarioLaddersResolver],
};
