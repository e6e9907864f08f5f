import { quoteCell } from '@rungs/tabular';

/** Returns a check to call once for each distinct SKU. It gives a warning for one that looks like a slip. */
export function watchForLookalikes(): (sku: string) => string | undefined {
  const seen = new Map<string, string>();
  return (sku) => {
    const key = sku
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\.(?=\/|$)/g, '');
    const other = seen.get(key);
    if (other === undefined) return void seen.set(key, sku);
    return `${quoteCell(sku)} differs from ${quoteCell(other)} only in how it is typed. They count as two products.`;
  };
}
