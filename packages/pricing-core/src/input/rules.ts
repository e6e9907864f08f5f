/** The kinds of value that a rule can take. Each has one check, GraphQL type, form field and flag parser. */
export interface RuleValues {
  /** Money, as decimal text. */
  amount: string;
  amounts: string[];
  /** A percentage of a whole, from 0 to under 100. */
  share: number;
  /** A change in percent, above 0. */
  percent: number;
  count: number;
  endings: string[];
}

export type RuleType = keyof RuleValues;

export interface RuleDescription {
  type: RuleType;
  /** Its name on screen and in messages for merchandisers. */
  label: string;
  /** For the GraphQL schema and the command's help. */
  description: string;
  /** It makes prices move in whole steps, so that a robust ladder may not slide. */
  steps?: boolean;
  /** It bounds prices from above, so that a curve has a best price whatever its elasticity. */
  caps?: boolean;
}

const DESCRIPTIONS = {
  minPrice: { type: 'amount', label: 'Lowest price', description: 'The lowest price.' },
  maxPrice: { type: 'amount', label: 'Highest price', description: 'The highest price.', caps: true },
  minMarginPercent: {
    type: 'share',
    label: 'Minimum margin',
    description: 'The least (price − unit cost) / price, in percent. Needs a unit cost.',
  },
  priceEndings: {
    type: 'endings',
    label: 'Price endings',
    description: 'How a price may end, as written: ".99", "9.00", "80".',
    steps: true,
  },
  allowedPrices: {
    type: 'amounts',
    label: 'Allowed prices',
    description: 'The only prices that may be posted.',
    steps: true,
    caps: true,
  },
  maxRungs: { type: 'count', label: 'Most rungs', description: 'The most distinct prices.', steps: true },
  maxStepPercent: {
    type: 'percent',
    label: 'Largest step',
    description: 'The largest single rise, in percent.',
  },
} as const;

export type RuleName = keyof typeof DESCRIPTIONS;
type RuleValue<Name extends RuleName> = RuleValues[(typeof DESCRIPTIONS)[Name]['type']];
export type RulesInput = { [Name in RuleName]?: RuleValue<Name> | null };

/** Every rule. The input's check, the API's types, the dashboard's form and the command's flags follow from it. */
export const RULES: Readonly<Record<RuleName, RuleDescription>> = DESCRIPTIONS;
export const RULE_NAMES: readonly RuleName[] = Object.keys(RULES) as RuleName[];

/** A record with an entry for every rule. */
export function mapRules<Value>(
  make: (name: RuleName, rule: RuleDescription) => Value,
): Record<RuleName, Value> {
  const entries = RULE_NAMES.map((name) => [name, make(name, RULES[name])]);
  return Object.fromEntries(entries) as Record<RuleName, Value>;
}

/** The rules that have a value. An empty list is none. */
export function rulesSetIn(rules: RulesInput): RuleName[] {
  return RULE_NAMES.filter((name) => {
    const value = rules[name];
    return Array.isArray(value) ? value.length > 0 : value != null;
  });
}
