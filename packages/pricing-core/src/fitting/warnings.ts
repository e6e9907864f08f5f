import {
  listMessages,
  type Message,
  parameter,
  say,
  toMessage,
  type Wording,
} from '../validation/message.ts';
import { PRICE_CAP } from './price-cap.ts';
import { INSEPARABLE } from './sample.ts';
import type { DemandFit, FitWarning, FitWarningCode } from './types.ts';

/** What is known of a history beyond its fit. */
export interface Evidence {
  prices: number;
  confounding: number;
  followsOrderSize: boolean;
  beatsIgnoringPrice: boolean;
}

type Fit = Omit<DemandFit, 'warnings'>;

const SHORT_HISTORY = 12;
/** The share of the variation in price that trend and weekday must explain. */
const CONFOUNDED = 0.9;

const figure = (value: number) =>
  value.toLocaleString('en-US', { maximumFractionDigits: value < 0.1 ? 4 : 2 });

/** A fit knows no currency, so its prices are bare figures. */
const price = (value: number, name: string): Message =>
  parameter(figure(value).replace(/\.\d$/, '$&0'), { name, kind: 'MONEY', value: String(value) });

export const inelastic = ({ elasticity }: Pick<Fit, 'elasticity'>): string | false =>
  elasticity > 0 &&
  elasticity <= 1 &&
  `Demand is inelastic at these prices: a rise of 1% loses only ${figure(elasticity)}% of sales, so the history ` +
    'shows no best price. Set a maximum price.';

export const shortHistory = ({ periods }: Pick<Fit, 'periods'>): string | false =>
  periods < SHORT_HISTORY &&
  `The history has only ${periods} ${periods === 1 ? 'period' : 'periods'}, which is too few to check the fit well.`;

/** Each check gives a message where it finds fault. The gravest come first. */
const CHECKS: Partial<Record<FitWarningCode, (fit: Fit, evidence: Evidence) => Wording | false>> = {
  ONE_PRICE: (fit, { prices }) =>
    prices === 1 &&
    say`The history has only one price (${price(fit.meanPrice, 'price')}), so it cannot show how sales answer a change of price. Try a second price, or state what you would expect to sell at two prices.`,
  SALES_RISE_WITH_PRICE: (fit, { prices }) =>
    prices > 1 &&
    fit.elasticity <= 0 &&
    'Sales rise with price in this history, or do not fall, so it gives no demand curve. Usually something else ' +
      'moved both, such as the season or a growing market.',
  PRICE_FOLLOWS_ORDER_SIZE: (_fit, { followsOrderSize }) =>
    followsOrderSize &&
    'Price follows order size: larger orders paid less for each unit. Quantity discounts make shoppers look more ' +
      'sensitive to price than they are, so do not rely on this curve.',
  INELASTIC: inelastic,
  UNCERTAIN: ({ elasticity, elasticityLow, elasticityHigh }) =>
    elasticity > 0 &&
    elasticityLow <= 0 &&
    `The effect of price is uncertain: the elasticity could be anything from ${elasticityLow.toFixed(2)} to ` +
      `${elasticityHigh.toFixed(2)}, which includes no effect at all.`,
  EXTREME_CURVE: ({ elasticity, demand }) =>
    elasticity > 0 &&
    demand === null &&
    'The fitted curve is too steep or too flat to price by. Try another family, or a history with a wider range of prices.',
  PRICE_FOLLOWS_CALENDAR: (_fit, { prices, confounding }) =>
    prices > 1 &&
    confounding > CONFOUNDED &&
    'Price moved in step with the date or the weekday, so its effect is hard to tell from theirs.' +
      (confounding >= INSEPARABLE ? ' The fit leaves them out and credits price with all of it.' : ''),
  SHORT_HISTORY: shortHistory,
  NO_BETTER_THAN_IGNORING_PRICE: ({ elasticity }, { beatsIgnoringPrice }) =>
    elasticity > 0 &&
    !beatsIgnoringPrice &&
    'On later periods that it had not seen, the curve predicted sales no better than a model that ignores price.',
};

export function warningsAbout(fit: Fit, evidence: Evidence): FitWarning[] {
  return Object.entries(CHECKS).flatMap(([code, check]) => {
    const message = check(fit, evidence);
    return message ? [{ code: code as FitWarningCode, ...toMessage(message) }] : [];
  });
}

/** Rounding and price endings may carry a price this far past the history without comment. */
const LEEWAY = 0.01;

/** A warning if the likely prices, `lowest` to `highest`, leave those seen. `top` is the top rung. All in major units. */
export function outsidePricesSeen(
  fit: DemandFit,
  { lowest, highest, top }: { lowest: number; highest: number; top: number },
  capped: boolean,
): FitWarning[] {
  const usually = top > highest * (1 + LEEWAY) ? say` (seldom past ${price(highest, 'likely')})` : '';
  const strays = [
    ...(lowest < fit.lowestPrice * (1 - LEEWAY) ? [say`down to ${price(lowest, 'lowest')}`] : []),
    ...(highest > fit.highestPrice * (1 + LEEWAY) ? [say`up to ${price(top, 'highest')}${usually}`] : []),
  ];
  if (strays.length === 0) return [];
  const listed = fit.periods === 0;
  const seen = listed
    ? say`away from the list price (${price(fit.highestPrice, 'listPrice')})`
    : say`outside the prices seen (${price(fit.lowestPrice, 'lowestSeen')} to ${price(fit.highestPrice, 'highestSeen')})`;
  const advice = capped
    ? `It is capped ${Math.round(100 * (PRICE_CAP - 1))}% above ${listed ? 'that' : 'the highest'}, though the curve asks for more. Set a maximum price to move the cap.`
    : 'A minimum and a maximum price keep the ladder nearer.';
  const message = say`The ladder goes ${listMessages(strays)}, ${seen}. There the curve is a guess. ${advice}`;
  return [{ code: 'OUTSIDE_PRICES_SEEN', ...message }];
}
