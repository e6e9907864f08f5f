import { z } from 'zod';
import { curveSchema } from '../demand/curves.ts';
import { InputError, problemAt } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { isCurrency, UNKNOWN_CURRENCY } from '../money/currency.ts';
import { decimal, finite, list, nonNegative, positive, record, whole } from './fields.ts';
import { type Market, type ParsedInput, POLICY_KINDS, type Start } from './types.ts';

const MAX_PROBLEMS = 20;

export const marketSchema: z.ZodType<Market> = record({
  stock: whole(0, LIMITS.stock),
  days: positive(LIMITS.days),
  arrivalsPerDay: positive(LIMITS.arrivalsPerDay),
  arrivalPattern: list(nonNegative(), LIMITS.arrivalSlices)
    .refine(
      (weights) => weights.length === 0 || weights.some((weight) => weight > 0),
      'must have a slice with traffic',
    )
    .nullish(),
  curve: curveSchema,
  monitoringCost: nonNegative().nullish(),
  salvageValue: nonNegative().nullish(),
}).transform((market) => ({
  ...market,
  arrivalPattern: market.arrivalPattern?.length ? market.arrivalPattern : null,
  monitoringCost: market.monitoringCost ?? 0,
  salvageValue: market.salvageValue ?? 0,
}));

const policySchema = record({
  kind: z.enum(POLICY_KINDS, `must be one of ${POLICY_KINDS.join(', ')}`).nullish(),
  discountRate: positive().nullish(),
  drift: nonNegative().nullish(),
  rungs: list(record({ fromStock: whole(1, LIMITS.stock), price: decimal }), LIMITS.rungs).nullish(),
  calendar: list(
    record({ fromDay: nonNegative(LIMITS.days), price: decimal }),
    LIMITS.calendarSteps,
  ).nullish(),
});

const rulesSchema = record({
  minPrice: decimal.nullish(),
  maxPrice: decimal.nullish(),
  minMarginPercent: finite.min(0, 'must not be negative').lt(100, 'must be below 100').nullish(),
  priceEndings: list(z.string('must be text such as ".99"'), LIMITS.priceEndings).nullish(),
  allowedPrices: list(decimal, LIMITS.allowedPrices).nullish(),
  maxRungs: whole(1, 2 ** 31 - 1).nullish(),
  maxStepPercent: positive().nullish(),
});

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
});

/** Parses `value`, or throws an InputError whose paths start with `root`. */
export function parseWith<Value>(schema: z.ZodType<Value>, value: unknown, ...root: string[]): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.slice(0, MAX_PROBLEMS).map((issue) => {
      const path = issue.path.map((key) => (typeof key === 'number' ? key : String(key)));
      const tooLarge = issue.code === 'custom' && issue.params?.code === 'TOO_LARGE';
      return problemAt([...root, ...path], issue.message, tooLarge ? 'TOO_LARGE' : 'INVALID');
    }),
  );
}
