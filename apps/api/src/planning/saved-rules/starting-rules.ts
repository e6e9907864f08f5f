import type { Product } from '@rungs/db';
import { formatAmount, minorPerMajor, type RulesInput } from '@rungs/pricing-core';
import { loadStyleProducts } from '../../catalog/styles.ts';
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

/** A scenario's own margin rule knows the cost of one size, and must hold for all. */
async function costOfDearerSize(context: Context, { styleCode, unitCost }: Product): Promise<number | null> {
  const sizes = styleCode === null ? [] : await loadStyleProducts(context, styleCode);
  const highest = Math.max(0, ...sizes.map((size) => Number(size.unitCost)));
  return highest > Number(unitCost) ? highest : null;
}

/** The saved rules, worked out for one product's list price, cost and currency. `collection` is the one being planned. */
export async function startingRules(
  context: Context,
  product: Product,
  { collection, usualPercentUnder }: { collection?: string | null; usualPercentUnder?: number } = {},
): Promise<RulesInput> {
  const saved = await savedValuesFor(context, product, collection);
  const { currency } = product;
  const list = product.listPrice ? Number(product.listPrice) : null;
  const {
    maxPercentUnderList: under = usualPercentUnder,
    maxPercentOverList: over,
    minMarginPercent: margin,
  } = saved;
  // Rounded first, so that 20% under 70.00 is 56.00 whatever the binary fractions.
  const amount = (minor: number, round: (minor: number) => number): string =>
    formatAmount(Math.max(1, round(Number(minor.toFixed(4)))), currency);
  const dearest = margin == null ? null : await costOfDearerSize(context, product);
  const floors = [
    list !== null && under != null ? (list * (100 - under)) / 100 : 0,
    dearest !== null && margin != null ? (dearest * 100) / (100 - margin) : 0,
  ];
  const endings = saved.priceEndings?.filter((ending) => suitsCurrency(ending, currency)) ?? [];
  const model = list ?? (await lastPriceSold(context, product));
  return {
    minPrice: floors.some(Boolean) ? amount(Math.max(...floors), Math.ceil) : null,
    maxPrice: list !== null && over != null ? amount((list * (100 + over)) / 100, Math.floor) : null,
    minMarginPercent: product.unitCost === null ? null : (margin ?? null),
    priceEndings: endings.length > 0 ? endings : model ? printableEndings(model, currency) : null,
    maxRungs: saved.maxRungs ?? USUAL_MOST_RUNGS,
    maxStepPercent: saved.maxStepPercent ?? null,
  };
}
