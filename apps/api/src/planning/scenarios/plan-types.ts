import { POLICY_KINDS, type PolicyKind as Kind } from '@rungs/pricing-core';
import { Field, Float, Int, registerEnumType } from 'type-graphql';
import { InputAndObjectType } from '../../server/graphql/input-and-object-type.ts';
import { Decimal } from '../../server/graphql/scalars.ts';
import { DemandCurve } from './curve-types.ts';
import { Returns, Size, Uncertainty } from './market-parts.ts';

export type PolicyKind = Kind;
export const PolicyKind = Object.fromEntries(POLICY_KINDS.map((kind) => [kind, kind])) as Record<Kind, Kind>;

registerEnumType(PolicyKind, {
  name: 'PolicyKind',
  description: 'A way of setting the price.',
  valuesConfig: {
    RECOMMENDED: {
      description: 'The robust policy that earns most within the rules. Within 0.05%, the simpler wins.',
    },
    GUARANTEED: {
      description: "Chen and Farias's ladder, proven to earn at least 29% of the best possible.",
    },
    DISCOUNTED: { description: 'The same ladder at a given or tuned discount rate, with optional drift.' },
    FIXED: { description: 'The best single price.' },
    STOCK_LADDER: { description: 'The best ladder that depends on stock alone and never falls.' },
    PACED_LADDER: {
      description: 'Steps up when sales run ahead of pace, and holds or slides when they lag.',
    },
    MYOPIC_OPTIMAL: {
      description: 'The best policy if nobody ever waits. It falls freely, so it is rarely robust.',
    },
    CUSTOM_LADDER: { description: 'Your own prices by stock.' },
    CALENDAR: { description: 'Your own prices by date.' },
  },
});

@InputAndObjectType('MarketInput', 'Market', 'The stock, season, traffic and demand for one product.')
export class Market {
  @Field(() => Int, { description: 'Units to sell, up to 1,000,000.' })
  stock!: number;

  @Field(() => Float, { description: 'The length of the season, up to ten years.' })
  days!: number;

  @Field(() => Float, { description: 'Shoppers a day, on average, whether they buy or not.' })
  arrivalsPerDay!: number;

  @Field(() => [Float], {
    nullable: true,
    description: 'Relative traffic in equal slices of the season. Even when left out.',
  })
  arrivalPattern?: number[] | null;

  @Field(() => DemandCurve, { description: 'What shoppers would pay.' })
  curve!: DemandCurve;

  @Field(() => Float, {
    defaultValue: 0,
    description:
      'The least that waiting a day costs any shopper, and so the fastest that a robust price may fall.',
  })
  monitoringCost!: number;

  @Field(() => Float, { defaultValue: 0, description: 'What a leftover unit fetches.' })
  salvageValue!: number;

  @Field(() => Uncertainty, {
    nullable: true,
    description: 'Without it, traffic and the curve are taken as exact.',
  })
  uncertainty?: Uncertainty | null;

  @Field(() => Returns, {
    nullable: true,
    description:
      'Traffic and the curve describe sales before returns. Projected revenue and units are net of them.',
  })
  returns?: Returns | null;

  @Field(() => [Size], {
    nullable: true,
    description: 'Their stocks sum to `stock`, and rungs are by that total.',
  })
  sizes?: Size[] | null;
}

@InputAndObjectType('RungInput', 'CustomRung', 'A price that holds from a stock level down to the next rung.')
export class CustomRung {
  @Field(() => Int, { description: 'The highest stock level at this price.' })
  fromStock!: number;

  @Field(() => Decimal, { description: 'The price.' })
  price!: string;
}

@InputAndObjectType('CalendarStepInput', 'CalendarStep', 'A price that holds from a day until the next step.')
export class CalendarStep {
  @Field(() => Float, { description: "Days after the season's start." })
  fromDay!: number;

  @Field(() => Decimal, { description: 'The price.' })
  price!: string;

  @Field(() => Float, {
    nullable: true,
    description:
      "Skips the step unless less than this share of the market's stock has sold by its day, net of returns: 0.5 is half.",
  })
  ifSoldBelow?: number | null;
}

@InputAndObjectType('PolicyInput', 'PolicyChoice', 'Which policy to solve.')
export class PolicyChoice {
  @Field(() => PolicyKind, {
    defaultValue: PolicyKind.RECOMMENDED,
    description: 'The way of setting the price.',
  })
  kind!: PolicyKind;

  @Field(() => Float, { nullable: true, description: 'For DISCOUNTED: the rate a day. Tuned when left out.' })
  discountRate?: number | null;

  @Field(() => Float, {
    nullable: true,
    description: 'For DISCOUNTED: how far the price slides each day after a sale.',
  })
  drift?: number | null;

  @Field(() => [CustomRung], { nullable: true, description: 'For CUSTOM_LADDER.' })
  rungs?: CustomRung[] | null;

  @Field(() => [CalendarStep], { nullable: true, description: 'For CALENDAR.' })
  calendar?: CalendarStep[] | null;
}
