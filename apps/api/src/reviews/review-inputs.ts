import { ArgsType, Field, Float, ID, InputType } from 'type-graphql';
import { ProductFilter } from '../catalog/product-types.ts';
import { describedEnum } from '../server/graphql/described-enum.ts';
import { PageArgs } from '../server/graphql/pages.ts';

@InputType({ description: 'A new season.' })
export class ReviewSeasonInput {
  @Field(() => Date, { description: 'When it starts.' })
  startsAt!: Date;

  @Field(() => Float, { description: 'Its length.' })
  days!: number;

  @Field(() => String, {
    nullable: true,
    description:
      "For styles that have never sold: a style's code or a SKU to sell like, instead of their collection.",
  })
  like?: string | null;

  @Field(() => Float, {
    nullable: true,
    description: 'Or the share of their stock that would sell at the list price. 0.8 is 80%.',
  })
  sellThrough?: number | null;
}

@InputType({ description: 'Which products to review. A style counts whole if one of its products matches.' })
export class ReviewCreateInput {
  @Field(() => String, {
    nullable: true,
    description: "Of the review, and of new scenarios. The collection's by default.",
  })
  name?: string | null;

  @Field(() => [String], { nullable: true, description: 'Only these, 10,000 at most.' })
  skus?: string[] | null;

  @Field(() => String, { nullable: true, description: 'Only those that `products` would find.' })
  search?: string | null;

  @Field(() => ProductFilter, { nullable: true, description: 'Only those that match, such as a collection.' })
  filter?: ProductFilter | null;

  @Field(() => [ID], {
    nullable: true,
    description:
      'Only the products of these scenarios, 10,000 at most, and these instead of their current ones.',
  })
  scenarioIds?: string[] | null;

  @Field(() => ReviewSeasonInput, {
    nullable: true,
    description:
      "Gives each a new scenario for these dates, from its sales and the saved rules. Without it, each one's current scenario is reviewed.",
  })
  season?: ReviewSeasonInput | null;

  @Field(() => String, { nullable: true, description: 'A retry with the same key returns the first review.' })
  idempotencyKey?: string | null;
}

@InputType()
export abstract class ReviewRowSelection {
  @Field(() => ID, { description: 'The review.' })
  reviewId!: string;

  @Field(() => [ID], { nullable: true, description: 'Only these rows, 10,000 at most. All when left out.' })
  rowIds?: string[] | null;
}

@InputType({ description: 'Rows to tick or untick.' })
export class ReviewIncludeInput extends ReviewRowSelection {
  @Field(() => Boolean, { description: 'Whether publishing the review takes them in.' })
  included!: boolean;
}

@InputType({ description: "Unpublished rows to bring up to their scenario's latest ladder." })
export class ReviewRefreshInput extends ReviewRowSelection {}

@InputType()
export abstract class ReviewActionInput extends ReviewRowSelection {
  @Field(() => String, {
    nullable: true,
    description: 'Why it may break the promise. Without it, rows for which it would are skipped.',
  })
  overrideReason?: string | null;
}

@InputType({ description: 'Which review to publish. Only its included rows are.' })
export class ReviewPublishInput extends ReviewActionInput {}

@InputType({ description: 'Whose waiting publications to approve.' })
export class ReviewApproveInput extends ReviewRowSelection {}

@InputType({ description: 'Which published review to undo.' })
export class ReviewRollBackInput extends ReviewActionInput {}

@InputType({ description: 'Whose seasons to close.' })
export class ReviewCloseInput extends ReviewActionInput {}

export const ReviewSort = describedEnum(
  'ReviewSort',
  "What a review's rows are ordered by. Blanks come last.",
  {
    TITLE: 'The name.',
    LIST_PRICE: 'The list price.',
    OPENING_PRICE: 'The opening price.',
    HIGHEST_LIKELY_PRICE: 'The highest likely price.',
    CHANGE: 'The change in price.',
    EXPECTED_REVENUE: 'The expected revenue.',
    EXPECTED_MARGIN: 'The expected margin.',
    GAIN: 'The gain over staying at list.',
    WARNINGS: 'The number of warnings.',
  },
);
export type ReviewSort = keyof typeof ReviewSort;

@ArgsType()
export class ReviewRowsArgs extends PageArgs {
  @Field(() => ReviewSort, { defaultValue: ReviewSort.TITLE, description: 'The order.' })
  sort!: ReviewSort;

  @Field(() => Boolean, { defaultValue: false, description: 'Reverses the order.' })
  descending!: boolean;

  @Field(() => Boolean, { defaultValue: false, description: 'Only rows that have no plan, or were skipped.' })
  skipped!: boolean;
}
