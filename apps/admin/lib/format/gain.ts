import type { Format } from './format.ts';

/** "−$120 to +$900". */
export function gainRange(
  format: Format,
  { low, high }: { low: number; high: number },
  currency: string,
): string {
  return [low, high].map((amount) => format.roughMoney(amount, currency, { signed: true })).join(' to ');
}
