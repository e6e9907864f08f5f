import { RULES, rulesSetIn } from '../input/rules.ts';
import type { ParsedInput } from '../input/types.ts';
import { clamp } from '../numerics/search.ts';
import { InputError } from '../validation/errors.ts';
import { LIMITS } from '../validation/limits.ts';
import { listMessages, say } from '../validation/message.ts';
import { ANY_PRICE, listGrid, type PriceGrid, WHOLE_UNITS } from './price-grid.ts';
import { allowedPricesOf, meets, type PriceRule, priceRulesOf } from './price-rules.ts';
import type { PriceSet } from './price-set.ts';

/** Lets a rise of exactly the largest step through, whatever the rounding of the product. */
const STEP_SLACK = 1 + 4 * Number.EPSILON;

/** The prices that meet all of `rules`. There are none if `lowest` is above `highest`. */
function intersect(
  rules: PriceRule[],
  list: number[],
  unrounded: boolean,
): PriceGrid & { lowest: number; highest: number } {
  const grid = rules.some(({ name }) => name === 'allowedPrices')
    ? listGrid(list.filter((price) => rules.every((rule) => meets(rule, price))))
    : (rules.find(({ name }) => name === 'priceEndings') ?? (unrounded ? ANY_PRICE : WHOLE_UNITS));
  const lowest = Math.max(unrounded ? 1e-9 : 1, ...rules.map((rule) => rule.up(0)));
  const highest = Math.min(LIMITS.minorUnits, ...rules.map((rule) => rule.down(LIMITS.minorUnits)));
  return { up: grid.up, down: grid.down, lowest: grid.up(lowest), highest: grid.down(highest) };
}

/** Names the fewest rules that leave no price between them. */
function contradiction(rules: PriceRule[], list: number[]): InputError {
  let guilty = rules;
  for (const rule of rules.toReversed()) {
    const others = guilty.filter((other) => other !== rule);
    const { lowest, highest } = intersect(others, list, false);
    if (lowest > highest) guilty = others;
  }
  const labels = listMessages(guilty.map(({ label }) => label));
  const message =
    guilty.length > 1
      ? say`${labels} contradict each other: no price meets ${guilty.length > 2 ? 'them all' : 'both'}.`
      : say`${labels} leaves no price that can be charged.`;
  return new InputError([{ path: ['rules', guilty[0].name], ...message, code: 'INVALID' }]);
}

export function buildPriceSet(input: ParsedInput, unrounded: boolean): PriceSet {
  const rules = priceRulesOf(input);
  const list = allowedPricesOf(input);
  const { up, down, lowest, highest } = intersect(rules, list, unrounded);
  if (lowest > highest) throw contradiction(rules, list);
  const maxRungs = input.rules.maxRungs ?? Infinity;
  const maxStep = (input.rules.maxStepPercent ?? Infinity) / 100;
  const atOrBelow = (price: number): number => down(clamp(price, lowest, highest));
  return {
    lowest,
    highest,
    atOrAbove: (price) => up(clamp(price, lowest, highest)),
    atOrBelow,
    stepped: rulesSetIn(input.rules).some((name) => RULES[name].steps),
    maxRungs,
    maxStep,
    stepFrom: (price) => (maxStep === Infinity ? highest : atOrBelow(price * (1 + maxStep) * STEP_SLACK)),
  };
}

/** The part of a set from `from` to `to`, or the allowed price nearest to it. */
export function narrowPrices(prices: PriceSet, from: number, to = Infinity): PriceSet {
  const lowest = prices.atOrAbove(from);
  const highest = Math.max(lowest, prices.atOrBelow(to));
  return {
    ...prices,
    lowest,
    highest,
    atOrAbove: (price) => prices.atOrAbove(clamp(price, lowest, highest)),
    atOrBelow: (price) => prices.atOrBelow(clamp(price, lowest, highest)),
    stepFrom: (price) => clamp(prices.stepFrom(price), lowest, highest),
  };
}
