import type { EvaluateInput, ParsedInput } from '../input/types.ts';
import { formatAmount } from '../money/amount.ts';
import { minorPerMajor } from '../money/currency.ts';
import { buildPriceSet } from '../rules/build-price-set.ts';
import { hasOwnPrices } from '../rules/own-prices.ts';
import { LIMITS } from '../validation/limits.ts';
import type { DemandFit } from './types.ts';

/** Sales say nothing about prices that were never tried, so rungs stop at this multiple of the highest one seen. */
export const PRICE_CAP = 1.25;
/** Keeps 1.25 × 0.28 from being rounded down to 0.34. */
const ROUNDING = 1e-6;

type Seen = Pick<DemandFit, 'highestPrice'>;
type Priced = Pick<EvaluateInput, 'policy' | 'rules' | 'unitCost'> & { currency: string };

/** A lowest price or a margin that rules out every price seen is where the cap is measured from instead. */
export function priceCapOf({ highestPrice }: Seen, { currency, rules, unitCost }: Priced): string {
  const margin = rules?.minMarginPercent;
  const floors = [Number(rules?.minPrice), margin == null ? 0 : Number(unitCost) / (1 - margin / 100)];
  const base = Math.max(highestPrice, ...floors.filter((floor) => floor > PRICE_CAP * highestPrice));
  const minor = Math.floor(PRICE_CAP * base * minorPerMajor(currency) + ROUNDING);
  return formatAmount(Math.min(Math.max(minor, 1), LIMITS.minorUnits), currency);
}

/** The input with the cap as its `maxPrice`, unless it has one already or lists its own prices. */
export function withPriceCap<Input extends Priced>(input: Input, fit: Seen): Input {
  const { rules, policy } = input;
  if (rules?.maxPrice != null || rules?.allowedPrices?.length || hasOwnPrices(policy?.kind ?? 'RECOMMENDED'))
    return input;
  return { ...input, rules: { ...rules, maxPrice: priceCapOf(fit, input) } };
}

/** Whether the input's highest price is the cap, and a plan that goes up to `highest` major units reaches it. */
export function capBinds(input: ParsedInput, fit: Seen, highest: number): boolean {
  if (Number(input.rules.maxPrice) !== Number(priceCapOf(fit, input))) return false;
  return Math.round(highest * minorPerMajor(input.currency)) >= buildPriceSet(input, false).highest;
}
