import { Field, ID, InputType, Int } from 'type-graphql';
import { ProductFilter } from '../../catalog/product-types.ts';
import { SalesEstimate } from './estimate-types.ts';
import { Market, PolicyChoice } from './plan-types.ts';
import { Rules } from './rule-types.ts';

@InputType({ description: 'A new plan for a product or a style.' })
export class ScenarioCreateInput {
  @Field(() => String, {
    nullable: true,
    description: 'The product, unless `style` is given. Its currency and unit cost apply.',
  })
  sku?: string | null;

  @Field(() => String, {
    nullable: true,
    description:
      "The code of the style, unless `sku` is given. Where `market.sizes` is left out, it follows the style's products.",
  })
  style?: string | null;

  @Field(() => String, { description: 'Up to 255 characters.' })
  name!: string;

  @Field(() => Date, { description: 'When the season starts.' })
  startsAt!: Date;

  @Field(() => Market, { description: 'What is sold, and to whom.' })
  market!: Market;

  @Field(() => PolicyChoice, { nullable: true, description: 'RECOMMENDED when left out.' })
  policy?: PolicyChoice | null;

  @Field(() => Rules, { nullable: true, description: 'Limits on prices.' })
  rules?: Rules | null;

  @Field(() => [SalesEstimate], {
    nullable: true,
    description:
      'The two estimates that `demandFromEstimates` made the curve from. They are kept for as long as it is.',
  })
  estimates?: SalesEstimate[] | null;
}

@InputType({
  description: 'Changes to a scenario. A field that is given replaces the stored one whole; the rest stay.',
})
export class ScenarioUpdateInput {
  @Field(() => ID, { description: 'The scenario.' })
  scenarioId!: string;

  @Field(() => Int, {
    description: 'The revision that was edited. If someone has saved since, the answer is CONFLICT.',
  })
  revision!: number;

  @Field(() => String, { nullable: true, description: 'Up to 255 characters.' })
  name?: string | null;

  @Field(() => Date, { nullable: true, description: 'When the season starts.' })
  startsAt?: Date | null;

  @Field(() => Market, { nullable: true, description: 'What is sold, and to whom.' })
  market?: Market | null;

  @Field(() => PolicyChoice, { nullable: true, description: 'Null means RECOMMENDED.' })
  policy?: PolicyChoice | null;

  @Field(() => Rules, { nullable: true, description: 'Null removes all rules.' })
  rules?: Rules | null;

  @Field(() => [SalesEstimate], {
    nullable: true,
    description:
      'The two estimates that `demandFromEstimates` made the curve from. They are kept for as long as it is.',
  })
  estimates?: SalesEstimate[] | null;
}

@InputType({ description: 'Which scenario to copy.' })
export class ScenarioCopyInput {
  @Field(() => ID, { description: 'The original.' })
  scenarioId!: string;

  @Field(() => String, { nullable: true, description: 'The name of the copy.' })
  name?: string | null;

  @Field(() => String, { nullable: true, description: 'Another product in the same currency to copy it to.' })
  sku?: string | null;

  @Field(() => String, { nullable: true, description: 'Or the code of a style to copy it to.' })
  style?: string | null;
}

@InputType({ description: 'Which scenario to put away.' })
export class ScenarioArchiveInput {
  @Field(() => ID, { description: 'The scenario.' })
  scenarioId!: string;
}

@InputType({ description: 'Which archived scenario to bring back.' })
export class ScenarioRestoreInput {
  @Field(() => ID, { description: 'The scenario.' })
  scenarioId!: string;
}

@InputType({ description: 'Narrows a list of scenarios. Every field that is given must match.' })
export class ScenarioFilter {
  @Field(() => [String], {
    nullable: true,
    description: 'Belongs to one of these products, or to the style of one.',
  })
  skus?: string[] | null;

  @Field(() => String, {
    nullable: true,
    description: "Words that must each occur in its product's SKU or title.",
  })
  search?: string | null;

  @Field(() => ProductFilter, { nullable: true, description: 'Its product matches this.' })
  product?: ProductFilter | null;

  @Field(() => Boolean, { nullable: true, description: 'One of its ladders is published.' })
  live?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'The verdict of its latest ladder.' })
  robust?: boolean | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Its latest ladder, or its live one, rewards waiting.',
  })
  rewardsWaiting?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'Its latest ladder is older than its inputs.' })
  outdated?: boolean | null;

  @Field(() => Boolean, { defaultValue: false, description: 'True lists the archived ones instead.' })
  archived!: boolean;
}
