// Which product a new scenario is filed under: a style's lead, or a product that is planned alone.
import type { Product } from '@rungs/db';
import { requireProduct } from '../../catalog/load-products.ts';
import { leadIdOf, requireStyleLead } from '../../catalog/styles.ts';
import { upsertProduct } from '../../selling/products/upsert-product.ts';
import { lockWholeStyles } from '../../selling/store/lock-products.ts';
import { writerOf } from '../../selling/store/sql.ts';
import { lockStyles } from '../../selling/styles/style-rows.ts';
import { refusal } from '../../server/errors/refusal.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';

export interface Subject {
  readonly sku?: string | null;
  readonly style?: string | null;
}

const SKU = ['input', 'sku'];

export function requireSubject(context: Context, { sku, style }: Subject): Promise<Product> {
  if (sku != null && style == null) return requireProduct(context, sku);
  if (style != null && sku == null) return requireStyleLead(context, style);
  throw refusal('INVALID', SKU, 'Give either sku or style.');
}

/** A product leaves a style that only an import made and nobody has planned, so that scripts may plan by SKU. */
export async function planAlone(tx: Transaction, context: Context, product: Product): Promise<Product> {
  const { sku, styleCode } = product;
  if (styleCode === null) return product;
  const style = (await lockStyles(tx, [{ code: styleCode }])).get(styleCode);
  if ((await tx.product.count({ where: { styleCode } })) === 1) return product;
  if (style?.automatic && !style.planned) return upsertProduct(tx, context, { sku, style: null });
  const message = `${sku} shares the price of the style ${styleCode}. Plan the style, or take the product out of it.`;
  throw refusal('CONFLICT', SKU, message);
}

/** The lead of the product's style, which stays the lead until the transaction ends. */
export async function lockLead(tx: Transaction, productId: string): Promise<Product> {
  await lockWholeStyles(writerOf(tx), 'id', [productId]);
  const product = await tx.product.findUniqueOrThrow({ where: { id: productId } });
  return product.leadId === null
    ? product
    : tx.product.findUniqueOrThrow({ where: { id: leadIdOf(product) } });
}
