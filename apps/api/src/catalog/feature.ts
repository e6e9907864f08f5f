import type { Feature } from '../server/runtime/feature.ts';
import { CollectionMutations } from './collection-mutations.ts';
import { LabelResolver } from './label-resolver.ts';
import { ProductResolver } from './product-resolver.ts';
import { ProductStyleResolver, StyleResolver } from './style-resolver.ts';

export const catalogFeature: Feature = {
  resolvers: [ProductResolver, StyleResolver, ProductStyleResolver, LabelResolver, CollectionMutations],
};
