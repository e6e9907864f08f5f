import { hash } from 'node:crypto';
import { MAX_SKU_LENGTH } from '../../catalog/limits.ts';

/** "Blue Shirt", "XL" gives `blue-shirt-xl`. It depends on the names alone, so every export gives the same SKU. */
export function derivedSku(...names: string[]): string {
  const slug = names
    .join(' ')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}+]+/gu, '-')
    .replace(/^-|-$/g, '');
  if (slug.length <= MAX_SKU_LENGTH) return slug;
  return `${slug.slice(0, MAX_SKU_LENGTH - 13).replace(/\p{Cs}$/u, '')}-${hash('sha256', slug).slice(0, 12)}`;
}

/** Empty for what Shopify and Square call the only variant of a product. */
export function namedVariant(name: string): string {
  return name === 'Default Title' || name === 'Regular' ? '' : name;
}

export function variantTitle(product: string, options: string[]): string {
  const own = options.filter((option) => option !== '' && option !== product);
  return own.length === 0 || product === '' ? product : `${product} - ${own.join(' / ')}`;
}
