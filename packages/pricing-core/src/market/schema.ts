import type { z } from 'zod';
import { finite, list, nonNegative, positive, record, whole } from '../validation/fields.ts';
import { LIMITS } from '../validation/limits.ts';
import { curveSchema } from './curves/curves.ts';
import type { Market } from './types.ts';

/** A wider doubt or a larger share is more likely a percentage than a belief, so it is invalid and not too large. */
function fraction(most: number): z.ZodNumber {
  return finite
    .min(0, 'must not be negative')
    .max(most, `must be at most ${most}, which is ${Math.round(100 * most)}%`);
}

const uncertaintySchema = record({
  traffic: fraction(LIMITS.trafficUncertainty).nullish(),
  willingnessToPay: fraction(LIMITS.willingnessToPayUncertainty).nullish(),
}).transform(({ traffic, willingnessToPay }) => ({
  traffic: traffic ?? 0,
  willingnessToPay: willingnessToPay ?? 0,
}));

const returnsSchema = record({ share: fraction(LIMITS.returnShare), days: positive(LIMITS.days) });

const sizesSchema = list(
  record({ stock: whole(0, LIMITS.stock), share: nonNegative() }),
  LIMITS.sizes,
).refine(
  (sizes) => sizes.length === 0 || sizes.some(({ share }) => share > 0),
  'must have a size with a share above 0',
);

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
  uncertainty: uncertaintySchema.nullish(),
  returns: returnsSchema.nullish(),
  sizes: sizesSchema.nullish(),
})
  .superRefine(({ stock, sizes }, context) => {
    const total = sizes?.length ? sizes.reduce((sum, size) => sum + size.stock, 0) : stock;
    if (total === stock) return;
    const message = `must hold the whole stock of ${stock} between them, but hold ${total}`;
    context.addIssue({ code: 'custom', path: ['sizes'], message });
  })
  .transform((market) => ({
    ...market,
    arrivalPattern: market.arrivalPattern?.length ? market.arrivalPattern : null,
    monitoringCost: market.monitoringCost ?? 0,
    salvageValue: market.salvageValue ?? 0,
  }));
