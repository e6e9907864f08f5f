import type { z } from 'zod';
import { list, nonNegative, positive, record, whole } from '../validation/fields.ts';
import { LIMITS } from '../validation/limits.ts';
import { curveSchema } from './curves/curves.ts';
import type { Market } from './types.ts';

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
