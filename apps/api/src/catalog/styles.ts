import type { Product, Style } from '@rungs/db';
import { batched, batchedList } from '../server/database/loaders.ts';
import { type FieldPath, notFound } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';

/** The product under which this one's scenarios, fits and publications are filed: its style's lead, or itself. */
export function leadIdOf({ id, leadId }: Pick<Product, 'id' | 'leadId'>): string {
  return leadId ?? id;
}

/** For messages: a style by its code, and a product in none by its SKU. */
export function priceNameOf({ sku, styleCode }: Pick<Product, 'sku' | 'styleCode'>): string {
  return styleCode === null ? sku : `the style ${styleCode}`;
}

export const loadStyle = batched(
  ({ prisma }, codes) => prisma.style.findMany({ where: { code: { in: codes } } }),
  (style: Style) => style.code,
);

/** By style code, in the order in which they were added, which for sizes is usually the shop's own. */
export const loadStyleProducts = batchedList(
  ({ prisma }, codes) =>
    prisma.product.findMany({ where: { styleCode: { in: codes } }, orderBy: { id: 'asc' } }),
  (product) => product.styleCode ?? '',
);

/** The products that share this one's price, itself included. */
export async function productsSharing(db: Transaction, product: Product): Promise<Product[]> {
  const { styleCode } = product;
  return styleCode === null
    ? [product]
    : db.product.findMany({ where: { styleCode }, orderBy: { id: 'asc' } });
}

export async function requireStyleLead(
  context: Context,
  code: string,
  field: FieldPath = ['input', 'style'],
): Promise<Product> {
  const lead = (await loadStyleProducts(context, code.trim())).find(({ leadId }) => leadId === null);
  if (!lead) throw notFound(field, 'style', code);
  return lead;
}
