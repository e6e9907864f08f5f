import type { Prisma, Product, Scenario } from '@rungs/db';
import { type ParsedInput, parseEvaluateInput } from '@rungs/pricing-core';
import { optionalAmount } from '../catalog/amounts.ts';
import { toJson } from '../server/json.ts';

/** What a scenario stores. Currency and unit cost come from its product. */
export type Plan = Pick<ParsedInput, 'market' | 'policy' | 'rules'>;

export interface PlanInput {
  readonly market: object;
  readonly policy?: object | null;
  readonly rules?: object | null;
}

export function planOf(scenario: Pick<Scenario, 'plan'>): Plan {
  return scenario.plan as unknown as Plan;
}

export function storedPlan({ market, policy, rules }: Plan): Prisma.InputJsonObject {
  return toJson({ format: 1, market, policy, rules });
}

/** What pricing-core solves for this plan and product. Throws where they do not make a valid input. */
export function solverInput(
  { market, policy, rules }: PlanInput,
  { currency, unitCost }: Product,
): ParsedInput {
  return parseEvaluateInput({
    currency,
    unitCost: optionalAmount(unitCost, currency),
    market,
    policy,
    rules,
  });
}
