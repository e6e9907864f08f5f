import { MAX_STOCK } from '../catalog/limits.ts';
import { type FieldPath, refusal } from '../server/errors/refusal.ts';
import type { Draft } from './promise/draft.ts';

export function checkRoomFor({ state }: Draft, delta: number, field: FieldPath): void {
  if ((state.stock ?? 0) + delta <= MAX_STOCK) return;
  throw refusal('TOO_LARGE', field, `${String(field.at(-1))} would take the stock past ${MAX_STOCK}.`);
}
