import { formatAmount } from '@rungs/pricing-core';
import type { OutputCell } from '@rungs/tabular';

export function amountCell(minor: bigint | number | null | undefined, currency: string): OutputCell {
  return minor == null ? null : { decimal: formatAmount(minor, currency) };
}
