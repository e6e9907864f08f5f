import { RULES, rulesSetIn } from '../input/rules.ts';
import { inputSchema } from '../input/schema.ts';
import type { ParsedInput } from '../input/types.ts';
import { createCurve } from '../market/curves/curves.ts';
import { minorPerMajor } from '../money/currency.ts';
import { buildPriceSet } from '../rules/build-price-set.ts';
import { checkOwnPrices, hasOwnPrices } from '../rules/own-prices.ts';
import { refuse } from '../validation/errors.ts';
import { LIMITS } from '../validation/limits.ts';
import { inputField, policyKind, say } from '../validation/message.ts';
import { parseWith } from '../validation/parse-with.ts';

const KIND_OF_OPTION = {
  discountRate: 'DISCOUNTED',
  drift: 'DISCOUNTED',
  rungs: 'CUSTOM_LADDER',
  calendar: 'CALENDAR',
} as const;

function checkPolicyOptions({ policy, rules }: ParsedInput): void {
  const isSet = (value: number | unknown[] | null | undefined): boolean =>
    Boolean(Array.isArray(value) ? value.length : value);
  for (const option of Object.keys(KIND_OF_OPTION) as (keyof typeof KIND_OF_OPTION)[]) {
    if (isSet(policy[option]) && policy.kind !== KIND_OF_OPTION[option]) {
      refuse(
        ['policy', option],
        say`applies only to ${policyKind(KIND_OF_OPTION[option])}, but ${inputField('policy.kind')} is ${policyKind(policy.kind)}`,
      );
    }
  }
  const stepping = rulesSetIn(rules).find((name) => RULES[name].steps);
  if (policy.drift && stepping) {
    refuse(
      ['policy', 'drift'],
      say`and ${inputField(`rules.${stepping}`)} contradict each other: a slide passes through every price`,
    );
  }
}

/** Whether revenue keeps rising with the price, with no rule to stop it. */
export function lacksBestPrice({ market, rules, currency }: ParsedInput): boolean {
  if (rulesSetIn(rules).some((name) => RULES[name].caps)) return false;
  const peaks = createCurve(market.curve).peaks(0);
  return Math.max(...peaks) * minorPerMajor(currency) > LIMITS.minorUnits;
}

/** Checks an input without solving it, and fills in its defaults. Throws an InputError. */
export function parseEvaluateInput(input: unknown): ParsedInput {
  const parsed = parseWith(inputSchema, input);
  checkPolicyOptions(parsed);
  const prices = buildPriceSet(parsed, false);
  if (hasOwnPrices(parsed.policy.kind)) checkOwnPrices(parsed, prices);
  else if (lacksBestPrice(parsed)) {
    const cause = parsed.market.curve.constantElasticity ? 'at an elasticity of 1 or less' : 'on this curve';
    refuse(
      ['rules', 'maxPrice'],
      `is needed: ${cause}, revenue keeps rising with the price, so none is best`,
    );
  }
  return parsed;
}
