import type { Style } from '@rungs/db';
import type { Transaction } from '../../server/runtime/context.ts';
import { lockWholeStyles } from '../store/lock-products.ts';
import { writerOf } from '../store/sql.ts';

export interface LockedStyle extends Style {
  /** Null while it has no products. */
  readonly leadSku: string | null;
  /** It has a scenario that is not archived. */
  readonly planned: boolean;
}

export type StyleRequest = Pick<Style, 'code'> & Partial<Style>;

/**
 * Locks styles against changes of their products, and makes those that are new. A title replaces the old one.
 * Whoever also locks products must do this first.
 */
export async function lockStyles(
  tx: Transaction,
  requests: readonly StyleRequest[],
): Promise<Map<string, LockedStyle>> {
  if (requests.length === 0) return new Map();
  const rows = [...Map.groupBy(requests, ({ code }) => code)].map(([code, same]) => ({
    code,
    title: same.find(({ title }) => title !== undefined)?.title ?? code,
    automatic: same.every(({ automatic }) => automatic !== false),
  }));
  await tx.$executeRaw`
    INSERT INTO "Style" SELECT * FROM json_populate_recordset(NULL::"Style", ${JSON.stringify(rows)}::json) ORDER BY code
    ON CONFLICT (code) DO UPDATE SET automatic = "Style".automatic AND excluded.automatic,
      title = CASE WHEN excluded.title = excluded.code THEN "Style".title ELSE excluded.title END`;
  const styles = await tx.$queryRaw<LockedStyle[]>`
    SELECT s.*, p.sku AS "leadSku",
      EXISTS (SELECT FROM "Scenario" WHERE "productId" = p.id AND "archivedAt" IS NULL) AS planned
    FROM "Style" s LEFT JOIN "Product" p ON p."styleCode" = code AND p."leadId" IS NULL
    WHERE code = ANY(${rows.map(({ code }) => code)})`;
  return new Map(styles.map((style) => [style.code, style]));
}

/** Locks products with the styles that they are in, and the one that they are to join. */
export async function lockWithStyles(
  tx: Transaction,
  skus: readonly string[],
  joining?: string,
): Promise<void> {
  const products = await tx.product.findMany({
    where: { sku: { in: [...skus] } },
    select: { styleCode: true },
  });
  const codes = [...products.map(({ styleCode }) => styleCode), joining];
  const styles = await lockStyles(
    tx,
    codes.flatMap((code) => (code == null ? [] : { code })),
  );
  const leads = [...styles.values()].flatMap(({ leadSku }) => leadSku ?? []);
  await lockWholeStyles(writerOf(tx), 'sku', [...skus, ...leads]);
}

export async function dropEmptyStyles(tx: Transaction, codes: readonly string[]): Promise<void> {
  if (codes.length === 0) return;
  await tx.$executeRaw`
    DELETE FROM "Style" WHERE code = ANY(${codes}) AND NOT EXISTS (SELECT FROM "Product" WHERE "styleCode" = code)`;
}
