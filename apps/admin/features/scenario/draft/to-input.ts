import { type Demand, parseEvaluateInput } from '@rungs/pricing-core';
import { toSeasonDays } from '../../../lib/format/shop-time.ts';
import type { EvaluateInput, PolicyInput, Product } from '../api/operations.ts';
import { type Checked, checked } from './checked.ts';
import { resolveDemand } from './demand.ts';
import type { Draft, OwnPrice, PolicyDraft } from './draft.ts';
import { numberOf, shareOf } from './numbers.ts';
import { rulesInputOf } from './rules.ts';
import { realSeasonInput } from './real-season.ts';
import { withStyleSizes } from './style-sizes.ts';
import { patternOf } from './traffic.ts';

const optional = (text: string): number | null => (text ? numberOf(text) : null);

export function calendarPolicy(steps: readonly OwnPrice[]): PolicyInput {
  const calendar = steps.map(({ from, price, soldBelow }) => ({
    fromDay: numberOf(from),
    price,
    ifSoldBelow: soldBelow ? shareOf(soldBelow) : null,
  }));
  return { kind: 'CALENDAR', calendar };
}

export function policyOf({ kind, discountRate, drift, rungs, calendar }: PolicyDraft): PolicyInput {
  if (kind === 'CALENDAR') return calendarPolicy(calendar);
  if (kind === 'CUSTOM_LADDER')
    return { kind, rungs: rungs.map(({ from, price }) => ({ fromStock: numberOf(from), price })) };
  return kind === 'DISCOUNTED'
    ? { kind, discountRate: optional(discountRate), drift: optional(drift) }
    : { kind };
}

/** The form's markdowns are on calendar days. */
export function inSeasonDays(policy: PolicyInput, start: number, timeZone: string): PolicyInput {
  const calendar = policy.calendar?.map((step) => ({
    ...step,
    fromDay: toSeasonDays(start, step.fromDay, timeZone),
  }));
  return calendar ? { ...policy, calendar } : policy;
}

export function inputOf(draft: Draft, product: Product, timeZone: string): Checked<EvaluateInput> {
  const { currency, unitCost } = product;
  return checked(() => {
    const { arrivalsPerDay, curve }: Demand = resolveDemand(draft.demand);
    const input: EvaluateInput = {
      currency,
      unitCost,
      market: withStyleSizes(
        {
          stock: numberOf(draft.stock),
          days: toSeasonDays(draft.start, numberOf(draft.days), timeZone),
          arrivalsPerDay,
          arrivalPattern: patternOf(draft, timeZone),
          curve: curve as EvaluateInput['market']['curve'],
          monitoringCost: optional(draft.monitoringCost) ?? 0,
          salvageValue: optional(draft.salvageValue) ?? 0,
          ...realSeasonInput(draft),
        },
        product,
      ),
      policy: inSeasonDays(policyOf(draft.policy), draft.start, timeZone),
      rules: rulesInputOf(draft, currency),
    };
    parseEvaluateInput(input);
    return input;
  });
}
