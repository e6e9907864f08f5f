import { Field, Float, ID, InputType, Int } from 'type-graphql';
import { ProductFilter } from '../catalog/product-types.ts';
import { PolicyChoice } from '../planning/scenarios/plan-types.ts';
import { Rules } from '../planning/scenarios/rule-types.ts';
import { SalesEstimate } from '../planning/scenarios/estimate-types.ts';
import { Borrowing, CurveFamily } from './fit-enums.ts';

@InputType({ description: 'Which history to fit, and how.' })
export class DemandFitInput {
  @Field(() => String, {
    nullable: true,
    description:
      'The product, unless `style` is given. It stands for its style, unless only an import made that and nobody has planned it.',
  })
  sku?: string | null;

  @Field(() => String, { nullable: true, description: 'The code of a style, to fit all its sizes together.' })
  style?: string | null;

  @Field(() => CurveFamily, {
    nullable: true,
    description: 'Chosen by cross-validation in time order when left out.',
  })
  family?: keyof typeof CurveFamily | null;

  @Field(() => Boolean, {
    defaultValue: true,
    description: 'Allow for weekday and trend. False fits price alone.',
  })
  controls!: boolean;

  @Field(() => Borrowing, {
    defaultValue: 'NONE',
    description: 'Nothing is borrowed where a `family` is given.',
  })
  borrow!: keyof typeof Borrowing;

  @Field(() => String, {
    nullable: true,
    description: "Instead of its own sales: a style's code or a SKU to sell like.",
  })
  like?: string | null;

  @Field(() => Float, {
    nullable: true,
    description:
      'Instead of its own sales: the share of its stock that would sell at the list price in `days`. 0.8 is 80%.',
  })
  sellThrough?: number | null;

  @Field(() => Float, { nullable: true, description: 'The length of the season, for `sellThrough`.' })
  days?: number | null;
}

@InputType({ description: 'What a merchandiser expects of a product with no history.' })
export class DemandEstimatesInput {
  @Field(() => [SalesEstimate], { description: 'Exactly two, with fewer sales at the higher price.' })
  estimates!: SalesEstimate[];

  @Field(() => CurveFamily, { nullable: true, description: 'EXPONENTIAL when left out.' })
  family?: keyof typeof CurveFamily | null;
}

/** What a scenario needs beyond a fit. */
@InputType()
export abstract class FittedSeason {
  @Field(() => Date, { description: 'When the season starts.' })
  startsAt!: Date;

  @Field(() => Float, { description: 'The length of the season.' })
  days!: number;

  @Field(() => String, { nullable: true, description: '"From sales history" when left out.' })
  name?: string | null;

  @Field(() => [Float], {
    nullable: true,
    description: 'Relative traffic in equal slices of the season. Even when left out.',
  })
  arrivalPattern?: number[] | null;

  @Field(() => Float, { defaultValue: 0, description: 'The least that waiting a day costs any shopper.' })
  monitoringCost!: number;

  @Field(() => Float, { defaultValue: 0, description: 'What a leftover unit fetches.' })
  salvageValue!: number;

  @Field(() => PolicyChoice, { nullable: true, description: 'RECOMMENDED when left out.' })
  policy?: PolicyChoice | null;

  @Field(() => Rules, {
    nullable: true,
    description: 'Limits on prices. Without a maxPrice, rungs stop 25% above the highest price seen.',
  })
  rules?: Rules | null;

  @Field(() => Boolean, {
    defaultValue: false,
    description:
      'Take the lowest and highest price in the history as rules.minPrice and rules.maxPrice, where those are left out.',
  })
  withinPricesSeen!: boolean;

  @Field(() => String, { nullable: true, description: 'A retry with the same key returns the first result.' })
  idempotencyKey?: string | null;
}

@InputType({ description: 'A fit, and the season to plan with it.' })
export class ScenarioCreateFromFitInput extends FittedSeason {
  @Field(() => ID, { description: 'The fit. It names the product.' })
  fitId!: string;

  @Field(() => Int, {
    nullable: true,
    description: 'The stock on hand, of all sizes together, when left out.',
  })
  stock?: number | null;
}

@InputType({
  description:
    'Products, and the season to plan for each from its fit and its stock on hand. With no skus, search or filter: every product.',
})
export class ScenarioBulkCreateFromFitsInput extends FittedSeason {
  @Field(() => [String], { nullable: true, description: 'Only these products; up to 10,000.' })
  skus?: string[] | null;

  @Field(() => String, { nullable: true, description: 'Words that must each occur in the SKU or title.' })
  search?: string | null;

  @Field(() => ProductFilter, { nullable: true, description: 'Only products that match this.' })
  filter?: ProductFilter | null;

  @Field(() => Boolean, {
    defaultValue: false,
    description: 'Fit every product afresh. Otherwise only those that have no fit yet.',
  })
  refit!: boolean;

  @Field(() => Boolean, {
    defaultValue: false,
    description: 'Make no scenario from a fit that has warnings.',
  })
  skipWeakFits!: boolean;

  @Field(() => Borrowing, {
    defaultValue: 'COLLECTION',
    description: 'For those with a thin history, or none.',
  })
  borrow!: keyof typeof Borrowing;

  @Field(() => String, {
    nullable: true,
    description: "For those that have never sold: a style's code or a SKU to sell like.",
  })
  like?: string | null;

  @Field(() => Float, {
    nullable: true,
    description:
      'For those that have never sold: the share of their stock that would sell at the list price. 0.8 is 80%.',
  })
  sellThrough?: number | null;
}
