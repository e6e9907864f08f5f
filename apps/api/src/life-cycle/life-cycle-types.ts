import { Field, InputType, Int, ObjectType } from 'type-graphql';
import { ProductStatus } from '../catalog/product-status.ts';
import { ProductFilter } from '../catalog/product-types.ts';
import { Payload } from '../server/graphql/payload.ts';

export const MAX_STATUS_PRODUCTS = 10_000;

@InputType()
export abstract class ProductSelection {
  @Field(() => [String], { nullable: true, description: 'Only these products. An empty list selects none.' })
  skus?: string[] | null;

  @Field(() => String, { nullable: true, description: 'As in `products`.' })
  search?: string | null;

  @Field(() => ProductFilter, { nullable: true, description: 'As in `products`.' })
  filter?: ProductFilter | null;
}

@InputType({
  description:
    'Which products get which status: up to 10,000, all or none. Give `skus`, `search` or `filter`.',
})
export class ProductStatusSetInput extends ProductSelection {
  @Field(() => ProductStatus, { description: 'ON_SALE or OFF_SALE restores an archived product.' })
  status!: ProductStatus;

  @Field(() => Boolean, { defaultValue: false, description: 'Also the other products of their styles.' })
  wholeStyles!: boolean;
}

@ObjectType({ description: 'How many products changed, or why none did.' })
export class ProductStatusPayload extends Payload {
  @Field(() => Int, { nullable: true, description: 'Those that had the status already are not counted.' })
  changed!: number | null;
}

@InputType({ description: 'A new SKU for a product.' })
export class ProductSkuChangeInput {
  @Field(() => String, { description: 'Its present SKU.' })
  sku!: string;

  @Field(() => String, { description: 'One that no product has, archived ones included.' })
  newSku!: string;
}

@InputType({ description: 'Whose seasons to close. With no selection: those of all products.' })
export class SeasonBulkCloseInput extends ProductSelection {
  @Field(() => Boolean, {
    defaultValue: true,
    description: 'Leaves out seasons that are under way or still to come.',
  })
  endedOnly!: boolean;

  @Field(() => String, {
    nullable: true,
    description: 'Without it, a season whose price is still promised fails alone. Recorded.',
  })
  overrideReason?: string | null;

  @Field(() => String, { nullable: true, description: 'A retry with the same key returns the first job.' })
  idempotencyKey?: string | null;
}
