import { registerEnumType } from 'type-graphql';

export const CurveFamily = {
  EXPONENTIAL: 'EXPONENTIAL',
  UNIFORM: 'UNIFORM',
  LOGIT: 'LOGIT',
  LOGNORMAL: 'LOGNORMAL',
  WEIBULL: 'WEIBULL',
  CONSTANT_ELASTICITY: 'CONSTANT_ELASTICITY',
} as const;

registerEnumType(CurveFamily, {
  name: 'CurveFamily',
  description: 'A kind of demand curve that can be fitted.',
  valuesConfig: {
    EXPONENTIAL: { description: 'Each step in price loses the same share of sales.' },
    UNIFORM: { description: 'A straight line.' },
    LOGIT: { description: 'An S-shape around a typical price.' },
    LOGNORMAL: { description: 'Values with a long upper tail.' },
    WEIBULL: { description: 'An exponential curve that can bend either way.' },
    CONSTANT_ELASTICITY: { description: 'Each percent in price loses the same share of sales.' },
  },
});

export const FitWarningCode = {
  ONE_PRICE: 'ONE_PRICE',
  SALES_RISE_WITH_PRICE: 'SALES_RISE_WITH_PRICE',
  INELASTIC: 'INELASTIC',
  PRICE_FOLLOWS_ORDER_SIZE: 'PRICE_FOLLOWS_ORDER_SIZE',
  PRICE_FOLLOWS_CALENDAR: 'PRICE_FOLLOWS_CALENDAR',
  UNCERTAIN: 'UNCERTAIN',
  SHORT_HISTORY: 'SHORT_HISTORY',
  NO_BETTER_THAN_IGNORING_PRICE: 'NO_BETTER_THAN_IGNORING_PRICE',
  EXTREME_CURVE: 'EXTREME_CURVE',
  OUTSIDE_PRICES_SEEN: 'OUTSIDE_PRICES_SEEN',
} as const;

registerEnumType(FitWarningCode, {
  name: 'FitWarningCode',
  description: 'What is weak in a fit.',
  valuesConfig: {
    ONE_PRICE: { description: 'The history has one price, so there is no curve.' },
    SALES_RISE_WITH_PRICE: { description: 'Sales do not fall with price, so there is no curve.' },
    INELASTIC: { description: 'The elasticity is 1 or less, so the history shows no best price.' },
    PRICE_FOLLOWS_ORDER_SIZE: { description: 'Larger orders paid less, which inflates the elasticity.' },
    PRICE_FOLLOWS_CALENDAR: { description: 'Price moved in step with the date or the weekday.' },
    UNCERTAIN: { description: "The elasticity's interval includes 0." },
    SHORT_HISTORY: { description: 'There are fewer than twelve periods.' },
    NO_BETTER_THAN_IGNORING_PRICE: { description: 'Price did not help to predict held-out periods.' },
    EXTREME_CURVE: { description: 'The curve is too steep or too flat to price by.' },
    OUTSIDE_PRICES_SEEN: { description: 'A ladder leaves the prices in the history.' },
  },
});
