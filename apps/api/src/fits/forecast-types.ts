import type { CurveSource as Source } from '../planning/scenarios/curve-origin.ts';
import { Field, Float, InputType, ObjectType } from 'type-graphql';
import { DemandCurve } from '../planning/scenarios/curve-types.ts';
import { SalesEstimate } from '../planning/scenarios/estimate-types.ts';
import { Returns, Uncertainty } from '../planning/scenarios/market-parts.ts';
import { CurveSource } from './fit-enums.ts';

@InputType({ description: 'Some days at one price.' })
export class ForecastStepInput {
  @Field(() => Float, { description: 'How long the price holds.' })
  days!: number;

  @Field(() => Float, { description: 'In major units.' })
  price!: number;
}

@ObjectType({
  description:
    'Total units, net of returns. Eight times in ten the truth lies between `unitsLow` and `unitsHigh`.',
})
export class Forecast {
  @Field(() => Float, { description: 'The mean.' })
  units!: number;

  @Field(() => Float, { description: 'One time in ten, fewer sell.' })
  unitsLow!: number;

  @Field(() => Float, { description: 'One time in ten, more sell.' })
  unitsHigh!: number;
}

@ObjectType({ description: 'All that a fit gives a market. Add the stock and the days.' })
export class FittedMarket {
  @Field(() => Float, { description: 'Shoppers a day, before returns.' })
  arrivalsPerDay!: number;

  @Field(() => DemandCurve, { description: 'What they would pay.' })
  curve!: object;

  @Field(() => Uncertainty, { description: 'How far off a season may be.' })
  uncertainty!: Uncertainty;

  @Field(() => Returns, { nullable: true, description: 'Null where the history shows none.' })
  returns!: Returns | null;
}

@ObjectType({ description: 'Where a demand curve came from.' })
export class CurveOrigin {
  @Field(() => CurveSource, { description: 'For programs.' })
  source!: Source;

  @Field(() => String, { description: 'A sentence for people.' })
  description!: string;

  @Field(() => Boolean, { description: 'Whether its fit has warnings.' })
  weak!: boolean;

  @Field(() => [SalesEstimate], {
    nullable: true,
    description: 'As they were typed, where the source is ESTIMATES.',
  })
  estimates!: SalesEstimate[] | null;
}
