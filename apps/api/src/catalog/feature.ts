import type { Feature } from '../server/runtime/feature.ts';
import { ProductResolver } from './product-resolver.ts';

export const catalogFeature: Feature = { resolvers: [ProductResolver] };
