import type { Services } from '../../server/runtime/context.ts';
import { Draft } from '../promise/draft.ts';
import { availableOf, type ProductState, type StoredProduct } from '../promise/product-state.ts';
import { readLadders, type SizedLadder } from './read-ladders.ts';
import { isoTime, milliseconds, type Reader, type Writer } from './sql.ts';

export interface LoadedProduct extends StoredProduct {
  readonly state: ProductState & { readonly ladder: SizedLadder | null };
}

interface Row extends Omit<ProductState, 'ladder' | 'onOffer'> {
  liveLadderId: string | null;
  expiries?: StoredProduct['expiries'] | null;
  nextExpiryAt?: number | null;
}

type Key = 'id' | 'sku';

const TIMES = ['anchorAt', 'lastSaleAt', 'promisedUntil', 'recordedAt'];
const COLUMNS = `id, sku, currency, stock, held, "liveLadderId", "keptLevel", "recordedCount",
  "listPrice"::float8, "anchorPrice"::float8, "recordedPrice"::float8,
  ${TIMES.map((name) => `${milliseconds(`"${name}"`)} AS "${name}"`).join()}`;

const ACTIVE_HOLDS = `FROM "HoldLine" WHERE held > 0 AND "productId" = "Product".id AND state = 'ACTIVE'`;
const CLOCK = `greatest($2::timestamptz, "anchorAt", "recordedAt")`;
const HOLD_COLUMNS = `
  (SELECT json_agg(json_build_object('at', ${milliseconds('"expiresAt"')}, 'quantity', quantity) ORDER BY "expiresAt")
    ${ACTIVE_HOLDS} AND "expiresAt" <= ${CLOCK}) AS expiries,
  (SELECT ${milliseconds('min("expiresAt")')} ${ACTIVE_HOLDS} AND "expiresAt" > ${CLOCK}) AS "nextExpiryAt"`;

async function withLadders(db: Reader, services: Services, rows: Row[]): Promise<LoadedProduct[]> {
  const ids = rows.flatMap((row) => row.liveLadderId ?? []);
  const ladders = await readLadders(db, services, ids);
  return rows.map(({ liveLadderId, expiries, nextExpiryAt = null, ...fields }) => ({
    state: { ...fields, onOffer: availableOf(fields) ?? 0, ladder: ladders.get(liveLadderId ?? '') ?? null },
    expiries: expiries ?? [],
    nextExpiryAt,
  }));
}

/** Takes no lock. Unknown keys are left out. */
export async function readProducts(
  db: Reader,
  services: Services,
  key: Key,
  values: readonly string[],
  now: number,
): Promise<LoadedProduct[]> {
  const text = `SELECT ${COLUMNS}, ${HOLD_COLUMNS} FROM "Product" WHERE ${key} = ANY($1)`;
  return withLadders(db, services, await db.query<Row>(text, [values, isoTime(now)]));
}

async function draftsOf(db: Writer, services: Services, rows: Row[]): Promise<Draft[]> {
  // Read the clock after taking the locks, as the wait for them may have been long.
  const now = services.now().getTime();
  const ids = rows.map(({ id }) => id);
  // A statement that waited for a lock sees other tables as they were before the wait, so holds need a second one.
  const products = rows.some(({ held }) => held > 0)
    ? await readProducts(db, services, 'id', ids, now)
    : await withLadders(db, services, rows);
  return products.map((product) => Draft.of(product, now));
}

/** Everyone locks products in the order of their ids, so that no two transactions wait for each other. */
export async function lockProducts(
  db: Writer,
  services: Services,
  key: Key,
  values: readonly string[],
): Promise<Draft[]> {
  const [match, value] = values.length === 1 ? ['$1', values[0]] : ['ANY($1)', values];
  const text = `SELECT ${COLUMNS} FROM "Product" WHERE ${key} = ${match} ORDER BY id FOR NO KEY UPDATE`;
  return draftsOf(db, services, await db.query<Row>(text, [value]));
}

/** Skips products that are being written, since every write records what is due. */
export async function lockDueProducts(db: Writer, services: Services, limit: number): Promise<Draft[]> {
  const text = `SELECT ${COLUMNS} FROM "Product" WHERE "dueAt" <= $1
    ORDER BY "dueAt" LIMIT $2 FOR NO KEY UPDATE SKIP LOCKED`;
  return draftsOf(db, services, await db.query<Row>(text, [services.now().toISOString(), limit]));
}
