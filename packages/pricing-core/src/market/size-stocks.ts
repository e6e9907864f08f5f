import { increasingRoot } from '../numerics/root.ts';
import type { Market } from './types.ts';

/**
 * The stock of each size when `stock` is left in all; one entry for a product without sizes. Unless they are `known`,
 * sizes are taken to have sold, or been restocked, by their shares.
 */
export function sizeStocksAt(
  { sizes }: Pick<Market, 'sizes'>,
  stock: number,
  known?: readonly number[] | null,
): number[] {
  if (!sizes) return [stock];
  if (known) return [...known];
  const opening = sizes.reduce((sum, size) => sum + size.stock, 0);
  if (stock === opening) return sizes.map((size) => size.stock);

  // A size that nobody wants goes last.
  const highestShare = Math.max(...sizes.map(({ share }) => share));
  const speeds = sizes.map(({ share }) => Math.max(share / highestShare, 1e-9));
  const leftAfter = (time: number): number[] =>
    sizes.map((size, i) => Math.max(0, size.stock - speeds[i] * time));
  const excess = (time: number): number => stock - leftAfter(time).reduce((sum, left) => sum + left);
  let [exact, whole] = [0, 0];
  // Rounding the running total keeps the sum.
  return leftAfter(increasingRoot(excess, -stock, opening / Math.min(...speeds))).map((left) => {
    const units = Math.round((exact += left)) - whole;
    whole += units;
    return units;
  });
}
