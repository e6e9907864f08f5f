import type { Product } from '@rungs/db';
import { splitStock } from '@rungs/pricing-core/internal';
import { productsSharing } from '../../catalog/styles.ts';
import { sizeSales } from '../../sales-history/size-sales.ts';
import { sizeShares } from '../../sales-history/size-shares.ts';
import type { Transaction } from '../../server/runtime/context.ts';
import type { Size } from './market-parts.ts';

/** Enough for any real difference, and it keeps a plan from looking changed by the last digits of a share. */
const SHARE_DIGITS = 4;

/** The stock on hand of each product, and the share of shoppers who want it. An unknown stock counts as none. */
export async function sizesOf(db: Transaction, products: readonly Product[]): Promise<Size[]> {
  const stocks = products.map(({ stock }) => stock ?? 0);
  const shares = sizeShares(stocks, await sizeSales(db, products));
  return stocks.map((stock, index) => ({ stock, share: Number(shares[index]?.toPrecision(SHARE_DIGITS)) }));
}

/**
 * The market with the sizes of this product's style, in the order of `Style.products`; with none if it has no style.
 * A plan may be for more or less than is on hand, so its stock is split as the stock on hand is.
 */
export async function withStyleSizes<Market extends { stock: number }>(
  db: Transaction,
  product: Product,
  market: Market,
): Promise<Market & { sizes?: Size[] }> {
  const products = await productsSharing(db, product);
  if (products.length < 2) return { ...market, sizes: undefined };
  return { ...market, sizes: splitStock(market.stock, await sizesOf(db, products)) };
}
