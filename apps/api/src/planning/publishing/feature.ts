import type { Feature } from '../../server/runtime/feature.ts';
import { PublicationMutations } from './publication-mutations.ts';
import { LadderPublicationResolver, PublicationResolver } from './publication-resolver.ts';

export const publishingFeature: Feature = {
  resolvers: [PublicationMutations, PublicationResolver, LadderPublicationResolver],
};
