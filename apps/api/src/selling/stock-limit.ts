import { MAX_STOCK } from '../catalog/limits.ts';
import { type FieldPath, refusal } from '../server/errors/refusal.ts';
import type { Draft } from './promise/draft.ts';

/** Units added to an unknown stock are its first count: at least those exist. */
export function stockAfterAdding({ state }: Draft, delta: number, field: FieldPath): number {
  const stock = (state.stock ?? 0) + delta;
  if (stock <= MAX_STOCK) return stock;
  throw refusal('TOO_LARGE', field, `${String(field.at(-1))} would take the stock past ${MAX_STOCK}.`);
}
