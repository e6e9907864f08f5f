import { ArgsType, Field, Float, Int, ObjectType } from 'type-graphql';
import { ProductFilter } from '../catalog/product-types.ts';
import { describedEnum } from '../server/graphql/described-enum.ts';

export const NextStep = describedEnum('NextStep', 'What a merchandiser might do about a season.', {
  NOTHING: 'It is on plan, or the ladder is stepping up by itself.',
  REORDER: 'It has sold out, or will with much of the season left.',
  RECOMPUTE: 'It is so far ahead that a new ladder, from the sales so far, would earn more.',
  HOLD_OR_CUT: 'It is behind. Compare what holding the price and cutting it would bring.',
  COUNT_STOCK: 'Its stock is unknown.',
  CLOSE_SEASON: 'Its season has ended.',
});
export type NextStep = keyof typeof NextStep;

@ObjectType({ description: 'Sales, net of returns, in major units.' })
export class TradingFigures {
  @Field(() => Float, { description: 'Units sold.' })
  units!: number;

  @Field(() => Float, { description: 'What they were sold for.' })
  revenue!: number;

  @Field(() => Float, {
    nullable: true,
    description: 'Revenue less their cost, of the products that have one.',
  })
  margin!: number | null;

  @Field(() => Float, { nullable: true, description: 'The share of all units that has sold by then.' })
  sellThrough!: number | null;

  @Field(() => Float, {
    nullable: true,
    description: 'How many weeks the stock left would last at this rate. Null when nothing is selling.',
  })
  weeksOfCover!: number | null;
}

@ObjectType({ description: 'One week, from Monday in the time zone of the shop.' })
export class TradingWeek {
  @Field(() => String, { description: 'Its Monday, as in 2027-03-01.' })
  startsOn!: string;

  @Field(() => TradingFigures, { nullable: true, description: 'So far. Null for a week to come.' })
  actual!: TradingFigures | null;

  @Field(() => TradingFigures, { description: 'For the whole week.' })
  planned!: TradingFigures;
}

@ObjectType({ description: 'An estimate of what plans gain over staying at the list price, in major units.' })
export class GainEstimate {
  @Field(() => Float, { description: 'On average.' })
  estimate!: number;

  @Field(() => Float, { description: "Each plan's gain is under its part of this one season in ten." })
  low!: number;

  @Field(() => Float, { description: "Each plan's gain is over its part of this one season in ten." })
  high!: number;

  @Field(() => Int, { description: 'How many styles and lone products it covers.' })
  plans!: number;
}

@ObjectType({ description: 'Where seasons stand, and where they are heading.' })
export class TradingSummary {
  @Field(() => TradingFigures, { description: 'To date. Weeks of cover go by the last four weeks.' })
  actual!: TradingFigures;

  @Field(() => TradingFigures, { description: 'To date, by the ladders that the seasons opened with.' })
  planned!: TradingFigures;

  @Field(() => Float, { description: 'Revenue expected by their end, given the sales so far.' })
  expectedRevenue!: number;

  @Field(() => Float, { description: 'Revenue that was planned by their end.' })
  plannedRevenue!: number;

  @Field(() => Float, { description: 'Units expected to be left at their end.' })
  expectedLeftovers!: number;

  @Field(() => Float, { nullable: true, description: 'The share of all units expected to sell.' })
  expectedSellThrough!: number | null;

  @Field(() => GainEstimate, {
    nullable: true,
    description: 'As estimated by the reviews that published them.',
  })
  gainOverList!: GainEstimate | null;
}

@ObjectType({ description: 'The season of one style or lone product.' })
export class TradingLine {
  @Field(() => String, { description: 'Of the product, or one of the style.' })
  sku!: string;

  @Field(() => String, { nullable: true, description: "The style's code." })
  style!: string | null;

  @Field(() => String, { description: 'Its name.' })
  title!: string;

  @Field(() => Date, { description: 'When its season ends.' })
  endsAt!: Date;

  @Field(() => TradingSummary, { description: 'Its figures.' })
  summary!: TradingSummary;

  @Field(() => NextStep, { description: 'What to do about it.' })
  nextStep!: NextStep;
}

@ObjectType({ description: 'Published seasons against their plans, in one currency.' })
export class TradingReport {
  @Field(() => String, { description: 'The ISO 4217 code.' })
  currency!: string;

  @Field(() => [String], { description: 'All that these seasons are priced in, the commonest first.' })
  currencies!: string[];

  @Field(() => Int, { description: 'How many styles and lone products it covers.' })
  seasons!: number;

  @Field(() => Int, { description: 'How many of them have no unit cost, and so no margin.' })
  withoutCost!: number;

  @Field(() => TradingSummary, { description: 'Of all of them.' })
  summary!: TradingSummary;
}

@ArgsType()
export class TradingArgs {
  @Field(() => ProductFilter, {
    nullable: true,
    description: 'Such as a collection or a style. A style counts whole.',
  })
  filter?: ProductFilter | null;

  @Field(() => String, { nullable: true, description: 'The commonest when left out.' })
  currency?: string | null;

  @Field(() => Boolean, {
    defaultValue: false,
    description: "Each product's last closed season, instead of live ones.",
  })
  closed!: boolean;
}

@ObjectType({ description: 'A trading report, and whether it is up to date.' })
export class Trading {
  @Field(() => TradingReport, { nullable: true, description: 'Null when no season matches.' })
  report!: TradingReport | null;

  @Field(() => Boolean, {
    description: 'False while recent changes are still being added up. Ask again shortly.',
  })
  current!: boolean;
}
