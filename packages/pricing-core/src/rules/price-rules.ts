import type { RuleName } from '../input/rules.ts';
import type { ParsedInput } from '../input/types.ts';
import { describeAmount, parseAmount } from '../money/amount.ts';
import { refuse } from '../validation/errors.ts';
import { inputField, type Message, say, type Wording } from '../validation/message.ts';
import { endingsGrid, listGrid, type PriceGrid } from './price-grid.ts';

/** A rule that each price must meet by itself. */
export interface PriceRule extends PriceGrid {
  name: RuleName;
  /** The rule and its value, for a message. */
  label: Message;
}

/** A price in minor units. Nothing is given away, so 0 is refused. */
export function parsePrice(text: string, currency: string, path: (string | number)[]): number {
  return parseAmount(text, currency, path) || refuse(path, 'must be above 0');
}

export function unitCostOf({ unitCost, currency }: ParsedInput): number | null {
  return unitCost == null ? null : parseAmount(unitCost, currency, ['unitCost']);
}

export function allowedPricesOf({ rules, currency }: ParsedInput): number[] {
  return (rules.allowedPrices ?? []).map((text, i) =>
    parsePrice(text, currency, ['rules', 'allowedPrices', i]),
  );
}

function between(lowest: number, highest: number): PriceGrid {
  return {
    up: (price) => (price > highest ? Infinity : Math.max(price, lowest)),
    down: (price) => (price < lowest ? -Infinity : Math.min(price, highest)),
  };
}

export function priceRulesOf(input: ParsedInput): PriceRule[] {
  const { rules, currency } = input;
  const found: PriceRule[] = [];
  const add = (name: RuleName, grid: PriceGrid, value?: Wording): void => {
    const field = inputField(`rules.${name}`);
    found.push({ name, label: value ? say`${field} (${value})` : field, ...grid });
  };
  const unitCost = unitCostOf(input);

  if (rules.minPrice != null) {
    const lowest = parseAmount(rules.minPrice, currency, ['rules', 'minPrice']);
    add('minPrice', between(lowest, Infinity), describeAmount(lowest, currency));
  }
  if (rules.minMarginPercent != null) {
    if (unitCost === null)
      refuse(['rules', 'minMarginPercent'], say`needs ${inputField('unitCost', 'a unitCost')}`);
    const lowest = Math.ceil(((unitCost * 100) / (100 - rules.minMarginPercent)) * (1 - 1e-14));
    add('minMarginPercent', between(lowest, Infinity), say`at least ${describeAmount(lowest, currency)}`);
  }
  if (rules.maxPrice != null) {
    const highest = parsePrice(rules.maxPrice, currency, ['rules', 'maxPrice']);
    add('maxPrice', between(0, highest), describeAmount(highest, currency));
  }
  if (rules.priceEndings?.length) add('priceEndings', endingsGrid(rules.priceEndings, currency));
  if (rules.allowedPrices?.length) add('allowedPrices', listGrid(allowedPricesOf(input)));
  return found;
}

export function meets(rule: PriceGrid, price: number): boolean {
  return rule.up(price) === price;
}
