/** What can be weak in a fit, with a line on each for the API. */
export const FIT_WARNINGS = {
  ONE_PRICE: 'The history has one price, so there is no curve.',
  SALES_RISE_WITH_PRICE: 'Sales do not fall with price, so there is no curve.',
  INELASTIC: 'The elasticity is 1 or less, so the history shows no best price.',
  PRICE_FOLLOWS_ORDER_SIZE: 'Larger orders paid less, which inflates the elasticity.',
  PRICE_FOLLOWS_CALENDAR: 'Price moved in step with the date or the weekday.',
  UNCERTAIN: "The elasticity's interval includes 0.",
  SHORT_HISTORY: 'There are fewer than twelve periods.',
  NO_BETTER_THAN_IGNORING_PRICE: 'Price did not help to predict held-out periods.',
  EXTREME_CURVE: 'The curve is too steep or too flat to price by.',
  OUTSIDE_PRICES_SEEN: 'A ladder leaves the prices in the history.',
} as const;

export type FitWarningCode = keyof typeof FIT_WARNINGS;
