import { randomUUIDv7 } from 'node:crypto';
import { refusal } from '../server/errors/refusal.ts';
import { requiredText } from '../server/errors/text.ts';
import type { Transaction } from '../server/runtime/context.ts';
import { MAX_LABEL_LENGTH, MAX_LABELS } from './limits.ts';

/** What products are found and grouped by. One that is left out stays as it is, and a list replaces the old one. */
export interface Labels {
  readonly size?: string | null;
  readonly type?: string | null;
  readonly vendor?: string | null;
  readonly tags?: readonly string[] | null;
  readonly collections?: readonly string[] | null;
}

export function checkedLabel(text: string, name: string): string {
  return requiredText(text, ['input', name], MAX_LABEL_LENGTH);
}

function optionalLabel(text: string | null | undefined, name: string): string | null | undefined {
  if (text === undefined) return undefined;
  return text?.trim() ? checkedLabel(text, name) : null;
}

function labelList(texts: readonly string[] | null | undefined, name: string): string[] | undefined {
  if (texts === undefined) return undefined;
  if (texts && texts.length > MAX_LABELS) {
    throw refusal('TOO_LARGE', ['input', name], `${name} must list at most ${MAX_LABELS}.`);
  }
  return [...new Set(texts?.flatMap((text) => optionalLabel(text, name) ?? []))];
}

/** Trimmed, without blanks or repeats. Throws at the first that is not acceptable. */
export function checkedLabels({ size, type, vendor, tags, collections }: Labels): Labels {
  return {
    size: optionalLabel(size, 'size'),
    type: optionalLabel(type, 'type'),
    vendor: optionalLabel(vendor, 'vendor'),
    tags: labelList(tags, 'tags'),
    collections: labelList(collections, 'collections'),
  };
}

/** Makes those that are new. */
export async function ensureCollections(tx: Transaction, names: readonly string[]): Promise<void> {
  // In order, so that two transactions with the same new names cannot wait for each other.
  const data = [...new Set(names)].sort().map((name) => ({ id: randomUUIDv7(), name }));
  if (data.length > 0) await tx.collection.createMany({ data, skipDuplicates: true });
}

type Labelled = Labels & { readonly sku: string };

async function storeCollections(tx: Transaction, rows: readonly Labelled[]): Promise<void> {
  await ensureCollections(
    tx,
    rows.flatMap(({ collections }) => collections ?? []),
  );
  const wanted = JSON.stringify(rows.map(({ sku, collections }) => ({ sku, names: collections ?? [] })));
  await tx.$executeRaw`
    WITH wanted AS (
      SELECT p.id AS "productId", ARRAY(SELECT id FROM "Collection" WHERE name = ANY(given.names)) AS ids
      FROM json_to_recordset(${wanted}::json) AS given (sku text, names text[]) JOIN "Product" p USING (sku)
    ), dropped AS (
      DELETE FROM "CollectionMember" m USING wanted
      WHERE m."productId" = wanted."productId" AND m."collectionId" <> ALL(wanted.ids))
    INSERT INTO "CollectionMember" ("collectionId", "productId")
    SELECT unnest(ids), "productId" FROM wanted ON CONFLICT DO NOTHING`;
}

async function storeColumns(tx: Transaction, rows: readonly Labelled[]): Promise<void> {
  const given = JSON.stringify(rows.map(({ collections, ...columns }) => columns));
  // Given a product, jsonb_populate_record keeps the columns that the JSON leaves out.
  await tx.$executeRaw`
    UPDATE "Product" p SET (size, type, vendor, tags) =
      (SELECT size, type, vendor, coalesce(tags, '{}') FROM jsonb_populate_record(p, given))
    FROM jsonb_array_elements(${given}::jsonb) AS given
    WHERE p.sku = given->>'sku' AND p.sku = ANY(${rows.map(({ sku }) => sku)})`;
}

/** Stores checked labels for a batch of products, which must be new or locked. */
export async function storeLabels(tx: Transaction, rows: readonly Labelled[]): Promise<void> {
  const withColumns = rows.filter(({ size, type, vendor, tags }) =>
    [size, type, vendor, tags].some((label) => label !== undefined),
  );
  if (withColumns.length > 0) await storeColumns(tx, withColumns);
  const withCollections = rows.filter(({ collections }) => collections !== undefined);
  if (withCollections.length > 0) await storeCollections(tx, withCollections);
}

/** The names of each product's collections, in order. Products that are in none are left out. */
export function collectionsOf(
  db: Transaction,
  productIds: readonly string[],
): Promise<{ productId: string; names: string[] }[]> {
  return db.$queryRaw`
    SELECT "productId", array_agg(name ORDER BY name) AS names
    FROM "CollectionMember" JOIN "Collection" ON id = "collectionId"
    WHERE "productId" = ANY(${productIds}) GROUP BY 1`;
}
