import { z } from 'zod';
import { marketSchema } from '../market/schema.ts';
import { isCurrency, UNKNOWN_CURRENCY } from '../money/currency.ts';
import { decimal, finite, list, nonNegative, positive, record, whole } from '../validation/fields.ts';
import { LIMITS } from '../validation/limits.ts';
import { mapRules, type RulesInput, type RuleType, type RuleValues } from './rules.ts';
import { type ParsedInput, POLICY_KINDS, type Start } from './types.ts';

const policySchema = record({
  kind: z.enum(POLICY_KINDS, `must be one of ${POLICY_KINDS.join(', ')}`).nullish(),
  discountRate: positive().nullish(),
  drift: nonNegative().nullish(),
  rungs: list(record({ fromStock: whole(1, LIMITS.stock), price: decimal }), LIMITS.rungs).nullish(),
  calendar: list(
    record({
      fromDay: nonNegative(LIMITS.days),
      price: decimal,
      ifSoldBelow: finite
        .refine((share) => share > 0 && share <= 1, 'must be above 0 and at most 1, which is 100%')
        .nullish(),
    }),
    LIMITS.calendarSteps,
  ).nullish(),
});

const RULE_CHECKS: { [Type in RuleType]: z.ZodType<RuleValues[Type]> } = {
  amount: decimal,
  amounts: list(decimal, LIMITS.allowedPrices),
  share: finite.min(0, 'must not be negative').lt(100, 'must be below 100'),
  percent: positive(),
  count: whole(1, 2 ** 31 - 1),
  endings: list(z.string('must be text such as ".99"'), LIMITS.priceEndings),
};

const rulesSchema = record(mapRules((_, { type }) => RULE_CHECKS[type].nullish())) as z.ZodType<RulesInput>;

export const inputSchema: z.ZodType<ParsedInput> = record({
  currency: z.string(UNKNOWN_CURRENCY).trim().toUpperCase().refine(isCurrency, UNKNOWN_CURRENCY).nullish(),
  market: marketSchema,
  policy: policySchema.nullish(),
  rules: rulesSchema.nullish(),
  unitCost: decimal.nullish(),
}).transform((input) => ({
  ...input,
  currency: input.currency ?? 'USD',
  policy: { ...input.policy, kind: input.policy?.kind ?? 'RECOMMENDED' },
  rules: input.rules ?? {},
}));

export const startSchema: z.ZodType<Start> = record({
  day: finite.transform((day) => Math.max(0, day)),
  stock: whole(0, LIMITS.stock),
  price: nonNegative(LIMITS.minorUnits).nullable(),
  seen: list(
    record({
      price: nonNegative(LIMITS.minorUnits),
      arrivals: nonNegative(Number.MAX_VALUE),
      units: nonNegative(),
    }),
    LIMITS.seenPrices,
  ).nullish(),
  comingBack: nonNegative(LIMITS.stock).nullish(),
  sizes: list(whole(0, LIMITS.stock), LIMITS.sizes).nullish(),
});
