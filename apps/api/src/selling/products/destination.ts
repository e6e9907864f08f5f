import type { LockedStyle } from '../styles/style-rows.ts';
import type { ProductChange } from './product-change.ts';

export interface Standing {
  /** The style that the product is in. */
  readonly style: LockedStyle | undefined;
  /** It has scenarios, of its own or through its style. */
  readonly planned: boolean;
}

/** The code of the style that a product belongs in after a change; null for none. */
export function destinationOf(
  { before, after, style: choice }: ProductChange,
  { style, planned }: Standing,
): string | null {
  const present = style?.code ?? null;
  const relisted =
    before !== null && (before.listPrice !== after.listPrice || before.currency !== after.currency);
  // A style that nobody chose or planned must not surprise a script by moving the prices of other products.
  if (choice === undefined) return relisted && style?.automatic && !planned ? null : present;
  if (choice === null) return null;
  if (!choice.automatic) return choice.code;
  if (style && !style.automatic) return present;
  return planned && !(style && relisted) ? present : choice.code;
}
