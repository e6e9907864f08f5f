import type { ShopVariant } from '../shops/shop.ts';
import { skuOf } from './match-products.ts';
import { inRound, type Round } from './round.ts';
import { type Occasion, takeVariants } from './take-variants.ts';

/** Marks the links of those that the shop no longer has. */
async function readOrRetire(
  { context, connection, shop }: Round,
  ids: readonly string[],
): Promise<ShopVariant[]> {
  if (ids.length === 0) return [];
  const variants = await shop.variants(ids);
  const found = new Set(variants.map(({ id }) => id));
  const missing = ids.filter((id) => !found.has(id));
  if (missing.length > 0) {
    await context.prisma.productLink.updateMany({
      where: { connectionId: connection.id, variantId: { in: missing }, gone: false },
      data: { gone: true, shortfall: 0 },
    });
  }
  return variants;
}

/** A new variant with a linked one's SKU either repeats it or has replaced it. Only the shop can say which. */
export async function retireReplaced(round: Round, variants: readonly ShopVariant[]): Promise<void> {
  if (variants.length === 0) return;
  const connectionId = round.connection.id;
  const rivals = await round.context.prisma.$queryRaw<{ variantId: string }[]>`
    SELECT rival."variantId" FROM unnest(${variants.map(({ id }) => id)}::text[], ${variants.map(skuOf)}::text[]) seen (id, sku),
      LATERAL (SELECT "variantId" FROM "ProductLink" WHERE "productId" = (SELECT id FROM "Product" WHERE sku = seen.sku)
        AND "connectionId" = ${connectionId} AND NOT gone AND "variantId" <> seen.id LIMIT 1) rival
    WHERE (SELECT 1 FROM "ProductLink" WHERE "connectionId" = ${connectionId} AND "variantId" = seen.id) IS NULL`;
  await readOrRetire(
    round,
    rivals.map(({ variantId }) => variantId),
  );
}

export async function readVariants(round: Round, ids: Iterable<string>): Promise<ShopVariant[]> {
  const variants = await readOrRetire(round, [...new Set(ids)]);
  await retireReplaced(round, variants);
  return variants;
}

/** Reads these variants from the shop, and takes them in. */
export async function refreshVariants(
  round: Round,
  ids: Iterable<string>,
  occasion?: Occasion,
): Promise<void> {
  const variants = await readVariants(round, ids);
  if (variants.length > 0) await inRound(round, (tx) => takeVariants(tx, round, variants, occasion));
}
