import type { Feature } from '../server/feature.ts';
import { ProductResolver } from './product-resolver.ts';

export const catalogFeature: Feature = { resolvers: [ProductResolver] };
