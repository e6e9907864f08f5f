import { z } from 'zod';
import { LIMITS } from './limits.ts';

// Messages complete a sentence that starts with the field's name.

/** Keeps quotients of model parameters clear of overflow. */
const SMALLEST = 1e-9;

export const finite = z.number('must be a finite number');

export function atMost(field: z.ZodNumber, limit: number): z.ZodNumber {
  return field.refine((value) => value <= limit, {
    error: `must be at most ${limit.toLocaleString('en-US')}`,
    params: { code: 'TOO_LARGE' },
  });
}

export function positive(limit: number = LIMITS.modelAmount): z.ZodNumber {
  const field = finite.gt(0, { error: 'must be above 0', abort: true });
  return atMost(field.min(SMALLEST, `must be at least ${SMALLEST.toFixed(9)}`), limit);
}

export function nonNegative(limit: number = LIMITS.modelAmount): z.ZodNumber {
  return atMost(finite.min(0, 'must not be negative'), limit);
}

export function whole(least: number, limit: number): z.ZodNumber {
  const field = finite.refine(Number.isInteger, 'must be a whole number');
  return atMost(field.min(least, least === 0 ? 'must not be negative' : `must be at least ${least}`), limit);
}

/** An amount as text. Its decimals are checked later, against the currency. */
export const decimal = z
  .union([z.string(), finite], 'must be an amount such as "19.99"')
  .transform((amount) => String(amount));

/** Checks the length first, so that an oversized list is refused without being read. */
export function list<Item>(item: z.ZodType<Item>, limit: number): z.ZodType<Item[]> {
  return z
    .custom<unknown[]>(Array.isArray, 'must be a list')
    .refine((items) => items.length <= limit, {
      error: `must have at most ${limit.toLocaleString('en-US')} entries`,
      params: { code: 'TOO_LARGE' },
    })
    .pipe(z.array(item));
}

/** Refuses unknown keys: a misspelt rule that is ignored would cost money. */
export function record<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `has no field called "${issue.keys[0].slice(0, 40)}"`
        : `must be an object with ${Object.keys(shape).join(', ')}`,
  });
}
