import { Ctx, Field, Int, Mutation, ObjectType, Resolver } from 'type-graphql';
import { Product } from '../catalog/product-types.ts';
import { Payload } from '../server/graphql/payload.ts';
import type { Context } from '../server/runtime/context.ts';
import type { Feature } from '../server/runtime/feature.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { createSampleCatalog, removeSampleCatalog } from './sample-service.ts';

@ObjectType({ description: 'The sample catalogue, or why not.' })
class SampleCatalogCreatePayload extends Payload {
  @Field(() => [Product], { nullable: true, description: 'The sample products.' })
  products!: Product[];
}

@ObjectType({ description: 'What was removed.' })
class SampleCatalogRemovePayload extends Payload {
  @Field(() => Int, { nullable: true, description: 'How many products.' })
  removed!: number;
}

@Resolver()
class SampleResolver {
  @Authorized(Role.MERCHANDISER)
  @Mutation(() => SampleCatalogCreatePayload, {
    description: 'Adds a few invented products with solved scenarios, and styles whose season is under way.',
  })
  async sampleCatalogCreate(@Ctx() context: Context): Promise<SampleCatalogCreatePayload> {
    return { products: await createSampleCatalog(context) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => SampleCatalogRemovePayload, {
    description: 'Deletes the sample products, with their scenarios and sales.',
  })
  async sampleCatalogRemove(@Ctx() context: Context): Promise<SampleCatalogRemovePayload> {
    return { removed: await removeSampleCatalog(context) };
  }
}

export const samplesFeature: Feature = { resolvers: [SampleResolver] };
