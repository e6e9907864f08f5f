import { ArgsType, Field, ID, InputType, Int, ObjectType, registerEnumType } from 'type-graphql';
import { connectionOf, PageArgs } from '../server/graphql/pages.ts';
import { Payload } from '../server/graphql/payload.ts';
import { Decimal } from '../server/graphql/scalars.ts';
import { Pace } from './pace-filter.ts';
import { ProductStatus } from './product-status.ts';

@ObjectType({ description: 'One thing for sale, with its stock on hand.' })
export class Product {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: "The shop's own code for it. Unique, and case-sensitive." })
  sku!: string;

  @Field(() => String, { description: 'Its name.' })
  title!: string;

  @Field(() => String, { description: 'The ISO 4217 code of its prices.' })
  currency!: string;

  @Field(() => Int, { nullable: true, description: 'Units on hand. Null when unknown, which is not zero.' })
  stock!: number | null;

  @Field(() => String, { nullable: true, description: 'What sets it apart within its style, such as M.' })
  size!: string | null;

  @Field(() => String, { nullable: true, description: 'What kind of thing it is.' })
  type!: string | null;

  @Field(() => String, { nullable: true, description: 'Its brand or supplier.' })
  vendor!: string | null;

  @Field(() => [String], { description: 'Its tags.' })
  tags!: string[];

  @Field(() => Int, {
    nullable: true,
    description: 'The most units of it, or of its style, in one sale or hold.',
  })
  maxUnitsPerOrder!: number | null;

  @Field(() => Boolean, { description: 'Whether it belongs to the invented sample catalogue.' })
  sample!: boolean;

  @Field(() => Date, { description: 'When it was added.' })
  createdAt!: Date;

  @Field(() => Date, { description: 'When it last changed.' })
  updatedAt!: Date;
}

@ObjectType({ description: 'A page of products.' })
export class ProductConnection extends connectionOf(() => Product) {}

@ObjectType({ description: 'A product, or why not.' })
export class ProductPayload extends Payload {
  @Field(() => Product, { nullable: true, description: 'The product as it now is.' })
  product!: Product | null;
}

@InputType({
  description: 'A new product, or changes to the one with this SKU. Fields left out stay as they are.',
})
export class ProductUpsertInput {
  @Field(() => String, { description: 'Up to 255 characters.' })
  sku!: string;

  @Field(() => String, { nullable: true, description: 'The SKU, for a new product without one.' })
  title?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'An ISO 4217 code; USD for a new product without one.',
  })
  currency?: string | null;

  @Field(() => Int, { nullable: true, description: 'Units on hand.' })
  stock?: number | null;

  @Field(() => Decimal, {
    nullable: true,
    description: 'The price while no ladder is live. Null removes it.',
  })
  listPrice?: string | null;

  @Field(() => Decimal, { nullable: true, description: 'What a unit cost the shop. Null removes it.' })
  unitCost?: string | null;

  @Field(() => Int, {
    nullable: true,
    description:
      'The most units in one sale or hold. It is set for the whole style, whose sizes count together. Null removes it.',
  })
  maxUnitsPerOrder?: number | null;

  @Field(() => String, {
    nullable: true,
    description:
      'The code of the style whose price and list price it shares. A new code makes the style; null leaves it.',
  })
  style?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'With `style`: the name of the style. Its code, for a new style without one.',
  })
  styleTitle?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'What sets it apart within its style, such as M. Null removes it.',
  })
  size?: string | null;

  @Field(() => String, { nullable: true, description: 'What kind of thing it is. Null removes it.' })
  type?: string | null;

  @Field(() => String, { nullable: true, description: 'Its brand or supplier. Null removes it.' })
  vendor?: string | null;

  @Field(() => [String], { nullable: true, description: 'Replaces its tags.' })
  tags?: string[] | null;

  @Field(() => [String], {
    nullable: true,
    description: 'Replaces the collections that it is in. A new name makes the collection.',
  })
  collections?: string[] | null;
}

@InputType({ description: 'Narrows a list of products. Every field that is given must match.' })
export class ProductFilter {
  @Field(() => ProductStatus, { nullable: true, description: 'Left out: all that are not archived.' })
  status?: ProductStatus | null;

  @Field(() => String, { nullable: true, description: 'Priced in this currency.' })
  currency?: string | null;

  @Field(() => String, { nullable: true, description: 'In the style with this code.' })
  style?: string | null;

  @Field(() => String, { nullable: true, description: 'In the collection with this name.' })
  collection?: string | null;

  @Field(() => String, { nullable: true, description: 'Of this type.' })
  type?: string | null;

  @Field(() => String, { nullable: true, description: 'From this vendor.' })
  vendor?: string | null;

  @Field(() => String, { nullable: true, description: 'Has this tag.' })
  tag?: string | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'True lists a style once, as its lead, if any of its products matches the rest.',
  })
  onePerStyle?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'Has a scenario that is not archived.' })
  planned?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'Has a published ladder.' })
  live?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'Has no stock left.' })
  soldOut?: boolean | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Has a scenario whose latest or live ladder rewards waiting.',
  })
  rewardsWaiting?: boolean | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Has a scenario whose latest ladder is older than its inputs.',
  })
  outdated?: boolean | null;

  @Field(() => Pace, { nullable: true, description: 'Its season is running at this pace.' })
  pace?: Pace | null;

  @Field(() => Boolean, { nullable: true, description: 'Has a scenario whose curve rests on weak evidence.' })
  weakFit?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'Belongs to the sample catalogue.' })
  sample?: boolean | null;
}

export const ProductSort = {
  SKU: 'sku',
  TITLE: 'title',
  STOCK: 'stock',
  UPDATED_AT: 'updatedAt',
  PRICE: 'recordedPrice',
  SEASON_REVENUE: 'revenue',
  PACE: 'paceIndex',
} as const;
export type ProductSort = (typeof ProductSort)[keyof typeof ProductSort];
registerEnumType(ProductSort, { name: 'ProductSort', description: 'What a list of products is ordered by.' });

@ArgsType()
export class ProductsArgs extends PageArgs {
  @Field(() => String, {
    nullable: true,
    description: 'Words that must each occur in the SKU or title, in any case.',
  })
  search?: string | null;

  @Field(() => ProductFilter, { nullable: true, description: 'Narrows the list.' })
  filter?: ProductFilter | null;

  @Field(() => ProductSort, {
    defaultValue: ProductSort.SKU,
    description: 'Blanks come last either way.',
  })
  sort!: ProductSort;

  @Field(() => Boolean, { defaultValue: false, description: 'Reverses the order.' })
  descending!: boolean;
}
