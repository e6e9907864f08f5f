import { Field, Float, Int, ObjectType } from 'type-graphql';
import { WithParameters } from '../../server/graphql/message-types.ts';

@ObjectType({ description: 'One place where waiting pays.' })
export class Finding extends WithParameters {
  @Field(() => String, {
    description:
      'The kind of fall, for programs: MARKDOWN, FALL_AFTER_SALE, SLIDE or CUT_AT_START. More may be added.',
  })
  code!: string;

  @Field(() => String, { description: "What happens, in a merchandiser's words." })
  message!: string;

  @Field(() => Int, { nullable: true, description: 'The stock left before the fall, where that decides it.' })
  stock?: number | null;

  @Field(() => Float, { nullable: true, description: 'The day of the fall, where that decides it.' })
  day?: number | null;

  @Field(() => Float, { description: 'Shoppers who arrive from this day on wait.' })
  fromDay!: number;

  @Field(() => Float, { description: 'The end of that window.' })
  toDay!: number;

  @Field(() => Float, { description: 'The most that a shopper saves by waiting here.' })
  gain!: number;
}

@ObjectType({ description: 'Worth knowing, but no part of the verdict.' })
export class FeasibilityNote extends WithParameters {
  @Field(() => String, {
    description:
      'The kind of note, for programs, such as IRREGULAR_CURVE, PRICE_UNDER_COST or LIKELY_LEFTOVERS.',
  })
  code!: string;

  @Field(() => String, { description: "The note, in a merchandiser's words." })
  message!: string;
}

@ObjectType({ description: 'Whether any shopper gains by waiting.' })
export class Feasibility {
  @Field(() => Boolean, { description: 'True when nobody gains by waiting.' })
  robust!: boolean;

  @Field(() => Float, {
    nullable: true,
    description:
      'What a day of waiting must cost a shopper for the policy to be robust. Null where no finite cost is enough.',
  })
  requiredMonitoringCost?: number | null;

  @Field(() => Float, { description: 'The most that a shopper saves by waiting; 0 when robust.' })
  largestGain!: number;

  @Field(() => [Finding], { description: 'Where and when waiting pays. Empty when robust.' })
  findings!: Finding[];

  @Field(() => [FeasibilityNote], { description: 'Other things to know about the policy.' })
  notes!: FeasibilityNote[];
}
