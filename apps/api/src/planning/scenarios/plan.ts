import type { Prisma, Product, Scenario } from '@rungs/db';
import {
  formatAmount,
  mapRules,
  parseAmount,
  type ParsedInput,
  parseEvaluateInput,
  type RulesInput,
} from '@rungs/pricing-core/internal';
import { optionalAmount } from '../../catalog/amounts.ts';
import { toJson } from '../../server/database/json.ts';

/** What a scenario stores. Currency and unit cost come from its product. */
export type Plan = Pick<ParsedInput, 'market' | 'policy' | 'rules'> & {
  /** Somebody gave `market.sizes`, so they do not follow the style's products. */
  readonly ownSizes?: boolean;
};

export interface PlanInput {
  readonly market: { stock: number; sizes?: readonly object[] | null };
  readonly policy?: object | null;
  readonly rules?: object | null;
}

export function planOf(scenario: Pick<Scenario, 'plan'>): Plan {
  return scenario.plan as unknown as Plan;
}

export function storedPlan({ market, policy, rules, ownSizes }: Plan): Prisma.InputJsonObject {
  return toJson({ format: 1, market, policy, rules, ...(ownSizes && { ownSizes }) });
}

/** "90" and "90.00" are one price: it is stored, compared and answered with the currency's decimals. */
function withFullDecimals(input: ParsedInput): ParsedInput {
  const { currency, policy, rules } = input;
  const full = (price: string): string => formatAmount(parseAmount(price, currency), currency);
  const priced = <Step extends { price: string }>(step: Step): Step => ({ ...step, price: full(step.price) });
  return {
    ...input,
    policy: { ...policy, rungs: policy.rungs?.map(priced), calendar: policy.calendar?.map(priced) },
    rules: mapRules((name, { type }) => {
      const value = rules[name];
      if (type === 'amount') return value && full(value as string);
      return type === 'amounts' ? (value as string[] | null | undefined)?.map(full) : value;
    }) as RulesInput,
  };
}

/** What pricing-core solves for this plan and product. Throws where they do not make a valid input. */
export function solverInput(
  { market, policy, rules }: PlanInput,
  { currency, unitCost }: Product,
): ParsedInput {
  return withFullDecimals(
    parseEvaluateInput({
      currency,
      unitCost: optionalAmount(unitCost, currency),
      market,
      policy,
      rules,
    }),
  );
}
