import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import { DemandCurve } from '../planning/scenarios/curve-types.ts';
import { WithParameters } from '../server/graphql/message-types.ts';
import { connectionOf } from '../server/graphql/pages.ts';
import { Payload } from '../server/graphql/payload.ts';
import { CurveFamily, FitWarningCode } from './fit-enums.ts';

@ObjectType({ description: 'One weakness of a fit.' })
export class FitWarning extends WithParameters {
  @Field(() => FitWarningCode, { description: 'The kind of weakness, for programs.' })
  code!: keyof typeof FitWarningCode;

  @Field(() => String, { description: 'What it means, for people.' })
  message!: string;
}

@ObjectType({ description: 'Traffic and a curve, ready to put into a market.' })
export class Demand {
  @Field(() => Float, {
    description: 'Shoppers a day. Sales fix only its product with the curve, so keep the two together.',
  })
  arrivalsPerDay!: number;

  @Field(() => DemandCurve, { description: 'What they would pay.' })
  curve!: object;
}

@ObjectType({
  description:
    'How well later periods were predicted from earlier ones. An error is the sum of absolute misses over the units sold.',
})
export class HeldOutError {
  @Field(() => Int, { description: 'How many periods were held out.' })
  periods!: number;

  @Field(() => Float, { description: "The chosen family's error." })
  error!: number;

  @Field(() => Float, { description: 'The error of the same model without price.' })
  errorIgnoringPrice!: number;
}

@ObjectType({ description: 'A family that was tried.' })
export class FitCandidate {
  @Field(() => CurveFamily, { description: 'The family.' })
  family!: keyof typeof CurveFamily;

  @Field(() => Float, { description: 'Its error on held-out periods.' })
  error!: number;
}

@ObjectType({
  description: "A demand curve fitted to a product's sales. It never changes. Prices are in major units.",
})
export class DemandFit {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => CurveFamily, { description: 'The kind of curve.' })
  family!: keyof typeof CurveFamily;

  @Field(() => Float, {
    description:
      'The percent of sales lost to a 1% rise, at the mean price. Positive when demand falls with price.',
  })
  elasticity!: number;

  @Field(() => Float, { description: 'The lower end of its 95% interval; -100 where nothing is known.' })
  elasticityLow!: number;

  @Field(() => Float, { description: 'The upper end; 100 where nothing is known.' })
  elasticityHigh!: number;

  @Field(() => Demand, {
    nullable: true,
    description: 'Net of returns. Null where the history supports no curve; the warnings say why.',
  })
  demand!: Demand | null;

  @Field(() => [String], { description: 'What is weak in the data, gravest first.' })
  warnings!: string[];

  @Field(() => [FitWarning], { description: 'The same warnings with their codes.' })
  codedWarnings!: FitWarning[];

  @Field(() => String, { description: 'The ISO 4217 code of its prices.' })
  currency!: string;

  @Field(() => Float, { description: 'The mean price over the days on sale.' })
  meanPrice!: number;

  @Field(() => Float, { description: 'The lowest price seen.' })
  lowestPrice!: number;

  @Field(() => Float, { description: 'The highest price seen.' })
  highestPrice!: number;

  @Field(() => Int, { description: 'How many days, weeks or months it rests on.' })
  periods!: number;

  @Field(() => Float, { description: 'Days that were left out because the product was out of stock.' })
  stockOutDays!: number;

  @Field(() => Float, {
    description: 'The variance of sales as a multiple of what chance arrivals alone would give.',
  })
  dispersion!: number;

  @Field(() => [Float], {
    nullable: true,
    description: 'Relative traffic from Monday to Sunday. Null where weekdays were not allowed for.',
  })
  weekdayFactors!: number[] | null;

  @Field(() => Float, {
    nullable: true,
    description:
      'Growth in sales over 30 days at an unchanged price, as a share. Null where no trend was allowed for.',
  })
  monthlyTrend!: number | null;

  @Field(() => HeldOutError, {
    nullable: true,
    description: 'Null where the history is too short to hold any of it out.',
  })
  heldOut!: HeldOutError | null;

  @Field(() => [FitCandidate], { description: 'The families that were tried on held-out periods.' })
  candidates!: FitCandidate[];

  @Field(() => String, { description: 'The name of the person or key that asked for it.' })
  createdBy!: string;

  @Field(() => Date, { description: 'When it was fitted.' })
  createdAt!: Date;
}

@ObjectType({ description: 'A page of fits.' })
export class DemandFitConnection extends connectionOf(() => DemandFit) {}

@ObjectType({ description: 'A fit, or why not.' })
export class DemandFitPayload extends Payload {
  @Field(() => DemandFit, { nullable: true, description: 'The fit.' })
  fit!: DemandFit | null;
}
