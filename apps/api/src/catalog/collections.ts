import type { Collection } from '@rungs/db';
import { recordAudit } from '../access/record-audit.ts';
import { notFound, refusal } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import type { CollectionProductsAddInput } from './collection-types.ts';
import { checkedLabel, ensureCollections } from './labels.ts';
import { everySizeWhere } from './product-filter.ts';

const MAX_SKUS = 10_000;

async function requireCollection(tx: Transaction, name: string): Promise<Collection> {
  const collection = await tx.collection.findUnique({ where: { name: name.trim() } });
  if (!collection) throw notFound(['input', 'collection'], 'collection', name);
  return collection;
}

/** The ids of the products chosen, and of the rest of their styles. */
async function chosenIds(
  tx: Transaction,
  { skus, search, filter }: CollectionProductsAddInput,
  now: Date,
): Promise<string[]> {
  if (skus && skus.length > MAX_SKUS) {
    throw refusal('TOO_LARGE', ['input', 'skus'], `skus must list at most ${MAX_SKUS} SKUs.`);
  }
  const wanted = skus?.map((sku) => sku.trim());
  if (wanted) {
    const known = await tx.product.findMany({ where: { sku: { in: wanted } }, select: { sku: true } });
    const found = new Set(known.map(({ sku }) => sku));
    const unknown = wanted.find((sku) => !found.has(sku));
    if (unknown !== undefined) throw notFound(['input', 'skus'], 'product', unknown);
  }
  const where = { AND: [everySizeWhere(search, filter, now), { sku: { in: wanted } }] };
  const products = await tx.product.findMany({
    where: { OR: [where, { style: { products: { some: where } } }] },
    select: { id: true },
  });
  return products.map(({ id }) => id);
}

export async function addToCollection(
  tx: Transaction,
  context: Context,
  input: CollectionProductsAddInput,
): Promise<number> {
  const name = checkedLabel(input.collection, 'collection');
  await ensureCollections(tx, [name]);
  const { id } = await requireCollection(tx, name);
  const added = await tx.$executeRaw`
    INSERT INTO "CollectionMember" ("collectionId", "productId")
    SELECT ${id}, string_to_table(${(await chosenIds(tx, input, context.now())).join()}, ',') ON CONFLICT DO NOTHING`;
  const summary = `Added ${added} of the products to the collection ${name}.`;
  await recordAudit(tx, context, { action: 'collectionProductsAdd', subjectId: id, summary });
  return added;
}

export async function removeFromCollection(
  tx: Transaction,
  context: Context,
  input: CollectionProductsAddInput,
): Promise<number> {
  const { id, name } = await requireCollection(tx, input.collection);
  const removed = await tx.$executeRaw`
    DELETE FROM "CollectionMember" WHERE "collectionId" = ${id}
      AND "productId" IN (SELECT string_to_table(${(await chosenIds(tx, input, context.now())).join()}, ','))`;
  const summary = `Took ${removed} of the products out of the collection ${name}.`;
  await recordAudit(tx, context, { action: 'collectionProductsRemove', subjectId: id, summary });
  return removed;
}

export async function deleteCollection(
  tx: Transaction,
  context: Context,
  collection: string,
): Promise<number> {
  const { id, name } = await requireCollection(tx, collection);
  const { count } = await tx.collectionMember.deleteMany({ where: { collectionId: id } });
  await tx.collection.delete({ where: { id } });
  await recordAudit(tx, context, {
    action: 'collectionDelete',
    subjectId: id,
    summary: `Deleted the collection ${name}.`,
  });
  return count;
}
