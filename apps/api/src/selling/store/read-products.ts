import { leadIdOf } from '../../catalog/styles.ts';
import type { Services } from '../../server/runtime/context.ts';
import { pooled, type ProductState, type StoredProduct } from '../promise/product-state.ts';
import { readLadders, type SizedLadder } from './read-ladders.ts';
import { isoTime, milliseconds, type Reader } from './sql.ts';

export interface LoadedProduct extends StoredProduct {
  readonly state: ProductState & { readonly ladder: SizedLadder | null };
}

export interface ProductRow extends Omit<ProductState, 'ladder' | 'onHand' | 'inCarts'> {
  liveLadderId: string | null;
  expiries?: StoredProduct['expiries'] | null;
  nextExpiryAt?: number | null;
}

export type Key = 'id' | 'sku';

const TIMES = ['anchorAt', 'lastSaleAt', 'promisedUntil', 'recordedAt'];
export const COLUMNS = `id, sku, "styleCode", "leadId", currency, stock, held, "offSale", "maxUnitsPerOrder",
  "liveLadderId", "keptLevel", "recordedCount",
  "listPrice"::float8, "anchorPrice"::float8, "recordedPrice"::float8,
  ${TIMES.map((name) => `${milliseconds(`"${name}"`)} AS "${name}"`).join()}`;

const ACTIVE_HOLDS = `FROM "HoldLine" WHERE held > 0 AND "productId" = "Product".id AND state = 'ACTIVE'`;
const CLOCK = `greatest($2::timestamptz, "anchorAt", "recordedAt")`;
const HOLD_COLUMNS = `
  (SELECT json_agg(json_build_object('at', ${milliseconds('"expiresAt"')}, 'quantity', quantity) ORDER BY "expiresAt")
    ${ACTIVE_HOLDS} AND "expiresAt" <= ${CLOCK}) AS expiries,
  (SELECT ${milliseconds('min("expiresAt")')} ${ACTIVE_HOLDS} AND "expiresAt" > ${CLOCK}) AS "nextExpiryAt"`;

/** A condition for the products with these keys, and for all others of their styles. */
export function withTheirStyles(match: string): string {
  return `(${match} OR "styleCode" = ANY(ARRAY(SELECT DISTINCT "styleCode" FROM "Product" WHERE ${match})))`;
}

/** Gathers the rows of whole styles into one list for each price. */
export async function groupsOf(
  db: Reader,
  services: Services,
  rows: ProductRow[],
): Promise<LoadedProduct[][]> {
  const ids = new Set(rows.flatMap((row) => row.liveLadderId ?? []));
  const ladders = await readLadders(db, services, [...ids]);
  return [...Map.groupBy(rows, leadIdOf).values()].map((group) => {
    const units = pooled(group);
    return group.map(({ liveLadderId, expiries, nextExpiryAt = null, ...fields }) => ({
      state: { ...fields, ...units, ladder: ladders.get(liveLadderId ?? '') ?? null },
      expiries: expiries ?? [],
      nextExpiryAt,
    }));
  });
}

/** These products with all that share their prices, as of one moment and without a lock. Unknown keys are left out. */
export async function readGroups(
  db: Reader,
  services: Services,
  key: Key,
  values: readonly string[],
  now: number,
): Promise<LoadedProduct[][]> {
  const text = `SELECT ${COLUMNS}, ${HOLD_COLUMNS} FROM "Product" WHERE ${withTheirStyles(`${key} = ANY($1)`)}`;
  return groupsOf(db, services, await db.query<ProductRow>(text, [values, isoTime(now)]));
}
