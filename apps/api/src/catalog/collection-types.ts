import { Field, InputType, Int, ObjectType } from 'type-graphql';
import { Payload } from '../server/graphql/payload.ts';
import { ProductFilter } from './product-types.ts';

@InputType({ description: 'Which collection.' })
export class CollectionDeleteInput {
  @Field(() => String, { description: 'Its name.' })
  collection!: string;
}

@InputType({
  description:
    'A collection, and products: those that match all of `skus`, `search` and `filter`, with the rest of their styles.',
})
export class CollectionProductsAddInput extends CollectionDeleteInput {
  @Field(() => [String], { nullable: true, description: 'At most 10,000.' })
  skus?: string[] | null;

  @Field(() => String, { nullable: true, description: 'As for `products`.' })
  search?: string | null;

  @Field(() => ProductFilter, { nullable: true, description: 'As for `products`.' })
  filter?: ProductFilter | null;
}

@InputType({ description: 'A collection, and products that are chosen as for `collectionProductsAdd`.' })
export class CollectionProductsRemoveInput extends CollectionProductsAddInput {}

@ObjectType({ description: 'What changed in a collection, or why not.' })
export class CollectionChangePayload extends Payload {
  @Field(() => Int, { nullable: true, description: 'How many products joined or left it.' })
  changed!: number | null;
}
