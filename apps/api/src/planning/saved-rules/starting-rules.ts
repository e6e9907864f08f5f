import type { Product } from '@rungs/db';
import { formatAmount, minorPerMajor, type RulesInput } from '@rungs/pricing-core';
import { batched } from '../../server/database/loaders.ts';
import { type Context, perRequest } from '../../server/runtime/context.ts';
import { printableEndings } from './printable-endings.ts';
import { suitsCurrency } from './save-rules.ts';
import type { SavedRuleValues } from './saved-rule-types.ts';

const USUAL_MOST_RUNGS = 6;

/** The shop's first, then the collections' from the least recently saved. */
const allSaved = perRequest(async ({ prisma }) => {
  const saved = await prisma.savedRules.findMany({
    orderBy: { updatedAt: 'asc' },
    include: { collection: true },
  });
  return saved.toSorted((a, b) => Number(a.collectionId !== null) - Number(b.collectionId !== null));
});

const loadCollectionIds = batched(
  ({ prisma }, ids) => prisma.$queryRaw<{ id: string; collectionIds: string[] }[]>`
    SELECT coalesce(p."leadId", p.id) AS id, array_agg(DISTINCT m."collectionId") AS "collectionIds"
    FROM "Product" p JOIN "CollectionMember" m ON m."productId" = p.id
    WHERE p.id = ANY(${ids}) OR p."leadId" = ANY(${ids}) GROUP BY 1`,
  ({ id }) => id,
);

/** Rule by rule, a collection's value replaces the shop's. The collection being planned has the last word. */
async function savedValuesFor(
  context: Context,
  product: Product,
  planned?: string | null,
): Promise<SavedRuleValues> {
  const saved = await allSaved(context);
  const own = (await loadCollectionIds(context, product.leadId ?? product.id))?.collectionIds ?? [];
  const applying = [
    ...saved.filter(({ collectionId }) => collectionId === null || own.includes(collectionId)),
    ...saved.filter(({ collection }) => planned != null && collection?.name === planned),
  ];
  return Object.fromEntries(applying.flatMap(({ values }) => Object.entries(values as object)));
}

/** In minor units. */
async function lastPriceSold(
  { prisma }: Context,
  { id: productId, currency }: Product,
): Promise<number | null> {
  const where = { productId, currency, price: { gt: 0 } };
  const last = await prisma.importedSale.findFirst({
    where,
    orderBy: { day: 'desc' },
    select: { price: true },
  });
  return last?.price ? Math.round(last.price * minorPerMajor(currency)) : null;
}

/** The saved rules, worked out for one product's list price, cost and currency. `collection` is the one being planned. */
export async function startingRules(
  context: Context,
  product: Product,
  collection?: string | null,
): Promise<RulesInput> {
  const saved = await savedValuesFor(context, product, collection);
  const { currency } = product;
  const list = product.listPrice ? Number(product.listPrice) : null;
  // Rounded first, so that 20% under 70.00 is 56.00 whatever the binary fractions.
  const fromList = (percent: number | null | undefined, round: (minor: number) => number): string | null =>
    percent == null || list === null
      ? null
      : formatAmount(Math.max(1, round(Number(((list * (100 + percent)) / 100).toFixed(4)))), currency);
  const endings = saved.priceEndings?.filter((ending) => suitsCurrency(ending, currency)) ?? [];
  const model = list ?? (await lastPriceSold(context, product));
  return {
    minPrice: fromList(saved.maxPercentUnderList == null ? null : -saved.maxPercentUnderList, Math.ceil),
    maxPrice: fromList(saved.maxPercentOverList, Math.floor),
    minMarginPercent: product.unitCost === null ? null : (saved.minMarginPercent ?? null),
    priceEndings: endings.length > 0 ? endings : model ? printableEndings(model, currency) : null,
    maxRungs: saved.maxRungs ?? USUAL_MOST_RUNGS,
    maxStepPercent: saved.maxStepPercent ?? null,
  };
}
