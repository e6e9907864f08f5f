import { formatAmount } from '@rungs/pricing-core';

/** Minor units as a Decimal, for an amount that may be missing. */
export function optionalAmount(minor: bigint | number | null, currency: string): string | null {
  return minor === null ? null : formatAmount(minor, currency);
}
