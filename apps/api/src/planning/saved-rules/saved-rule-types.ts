import { Field, Float, ID, InputType, Int, ObjectType } from 'type-graphql';
import { InputAndObjectType } from '../../server/graphql/input-and-object-type.ts';
import { Payload } from '../../server/graphql/payload.ts';

@InputAndObjectType(
  'SavedRuleValuesInput',
  'SavedRuleValues',
  "Rules that suit any list price. One that a collection leaves out is the shop's.",
)
export class SavedRuleValues {
  @Field(() => Float, {
    nullable: true,
    description: 'How far under the list price a rung may be, in percent.',
  })
  maxPercentUnderList?: number | null;

  @Field(() => Float, {
    nullable: true,
    description: 'How far over the list price a rung may be, in percent.',
  })
  maxPercentOverList?: number | null;

  @Field(() => Float, { nullable: true, description: 'As in `Rules`, for products that have a unit cost.' })
  minMarginPercent?: number | null;

  @Field(() => [String], {
    nullable: true,
    description:
      "As in `Rules`, in each currency that they suit. Without any, prices end like the product's list price.",
  })
  priceEndings?: string[] | null;

  @Field(() => Int, {
    nullable: true,
    description: 'The most distinct prices: 6 where nothing says otherwise.',
  })
  maxRungs?: number | null;

  @Field(() => Float, { nullable: true, description: 'The largest single rise, in percent.' })
  maxStepPercent?: number | null;
}

@ObjectType({
  description: 'The rules that new scenarios start from. Changing them alters no existing scenario.',
})
export class SavedRules {
  @Field(() => ID, { nullable: true, description: 'Null for the whole shop.' })
  collectionId!: string | null;

  @Field(() => String, { nullable: true, description: "That collection's name." })
  collection!: string | null;

  @Field(() => SavedRuleValues, { description: 'The rules.' })
  values!: SavedRuleValues;
}

@InputType({ description: 'Rules to save, in place of those saved before.' })
export class SavedRulesUpdateInput {
  @Field(() => String, {
    nullable: true,
    description: "A collection's name. Leave it out for the whole shop.",
  })
  collection?: string | null;

  @Field(() => SavedRuleValues, { description: 'With no value in it, the saved rules are removed.' })
  values!: SavedRuleValues;
}

@ObjectType({ description: 'Saved rules, or why not.' })
export class SavedRulesPayload extends Payload {
  @Field(() => SavedRules, { nullable: true, description: 'As they now are.' })
  savedRules!: SavedRules | null;
}
