import { increasingRoot } from '../numerics/root.ts';
import { refuse } from '../validation/errors.ts';
import type { Market, Size } from './types.ts';

/** Whole numbers that sum to `total`, each within 1 of its part. */
function roundToTotal(parts: number[], total: number): number[] {
  const sum = parts.reduce((a, b) => a + b, 0);
  let [exact, given] = [0, 0];
  return parts.map((part) => {
    exact += part;
    const before = given;
    given = sum > 0 ? Math.round((total * exact) / sum) : 0;
    return given - before;
  });
}

/** The same sizes with `stock` units between them: split as their own stocks are, or by the shares if they have none. */
export function splitStock(stock: number, sizes: readonly Size[]): Size[] {
  const anyStock = sizes.some((size) => size.stock > 0);
  const stocks = roundToTotal(
    sizes.map((size) => (anyStock ? size.stock : size.share)),
    stock,
  );
  return sizes.map(({ share }, i) => ({ stock: stocks[i], share }));
}

/** What is left of each size once the total is `stock`, if sales, or a restock, went by the shares. */
function likelyStocks(sizes: Size[], stock: number): number[] {
  const leftAfter = (shoppers: number): number[] =>
    sizes.map((size) => Math.max(0, size.stock - size.share * shoppers));
  const excess = (shoppers: number): number => leftAfter(shoppers).reduce((sum, left) => sum - left, stock);
  const allGone = Math.max(...sizes.map((size) => (size.share > 0 ? size.stock / size.share : 0)));
  return roundToTotal(leftAfter(increasingRoot(excess, -stock, allGone, 1e-12)), stock);
}

/** The market's sizes as they stand at the start, with shares that sum to 1. A product without sizes has one. */
export function sizesAtStart(
  market: Market,
  start: { stock: number; sizes?: number[] | null } | null,
): Size[] {
  const stock = start?.stock ?? market.stock;
  if (!market.sizes || market.sizes.length < 2) return [{ stock, share: 1 }];
  const shares = market.sizes.reduce((sum, { share }) => sum + share, 0);
  const sizes = market.sizes.map((size) => ({ stock: size.stock, share: size.share / shares }));
  if (!start?.sizes && stock === market.stock) return sizes;

  const stocks = start?.sizes ?? likelyStocks(sizes, stock);
  if (stocks.length !== sizes.length) {
    refuse(['start', 'sizes'], `must have one entry for each of the market's ${sizes.length} sizes`);
  }
  const total = stocks.reduce((sum, left) => sum + left, 0);
  if (total !== stock) {
    refuse(['start', 'sizes'], `must hold the whole stock of ${stock} between them, but hold ${total}`);
  }
  return sizes.map(({ share }, i) => ({ stock: stocks[i], share }));
}
