// A style is always locked whole. Everyone locks products in the order of their ids, so no two wait for each other.
import { Refusal, refusal } from '../../server/errors/refusal.ts';
import type { Services } from '../../server/runtime/context.ts';
import { Draft } from '../promise/draft.ts';
import {
  COLUMNS,
  groupsOf,
  type Key,
  type LoadedProduct,
  type ProductRow,
  readGroups,
  withTheirStyles,
} from './read-products.ts';
import type { Writer } from './sql.ts';

/** A product joined a style while its locks were being taken. The transaction may simply be run again. */
export class StyleChanged extends Refusal {
  constructor() {
    super(refusal('CONFLICT', null, 'A product joined the style at the same moment. Try again.').problems);
  }
}

function lockRows<Row>(db: Writer, columns: string, key: Key, values: readonly string[]): Promise<Row[]> {
  const [match, value] = values.length === 1 ? ['$1', values[0]] : ['ANY($1)', values];
  const where = withTheirStyles(`${key} = ${match}`);
  return db.query<Row>(`SELECT ${columns} FROM "Product" WHERE ${where} ORDER BY id FOR NO KEY UPDATE`, [
    value,
  ]);
}

/** For a transaction that must lock before it reads. Never lock a product without the rest of its style. */
export async function lockWholeStyles(db: Writer, key: Key, values: readonly string[]): Promise<void> {
  await lockRows(db, 'id', key, values);
}

/** The groups of locked rows. Other products of their styles are locked too if they are free; else the group is left out. */
async function lockedGroups(
  db: Writer,
  services: Services,
  rows: ProductRow[],
  now: number,
): Promise<LoadedProduct[][]> {
  if (rows.every(({ held, styleCode }) => held === 0 && styleCode === null))
    return groupsOf(db, services, rows);
  const locked = new Set(rows.map(({ id }) => id));
  for (;;) {
    // A statement that waited for a lock misses the holds and products added during the wait, so read again.
    const groups = await readGroups(db, services, 'id', [...locked], now);
    const others = groups.flat().flatMap(({ state }) => (locked.has(state.id) ? [] : state.id));
    if (others.length === 0) return groups;
    // Waiting for them would break the order of locks.
    const text = 'SELECT id FROM "Product" WHERE id = ANY($1) FOR NO KEY UPDATE SKIP LOCKED';
    const free = await db.query<{ id: string }>(text, [others]);
    if (free.length === 0) return groups.filter((group) => group.every(({ state }) => locked.has(state.id)));
    for (const { id } of free) locked.add(id);
  }
}

async function draftsOf(db: Writer, services: Services, rows: ProductRow[]): Promise<Draft[]> {
  // Read the clock after taking the locks, as the wait for them may have been long.
  const now = services.now().getTime();
  const groups = await lockedGroups(db, services, rows, now);
  return groups.flatMap((group) => Draft.together(group, now));
}

/** Drafts of the products asked for. The rest of their styles is locked too, and found through `sharing`. */
export async function lockProducts(
  db: Writer,
  services: Services,
  key: Key,
  values: readonly string[],
): Promise<Draft[]> {
  const rows = await lockRows<ProductRow>(db, COLUMNS, key, values);
  const drafts = await draftsOf(db, services, rows);
  const wanted = new Set(values);
  const asked = drafts.filter(({ stored }) => wanted.has(stored.state[key]));
  if (asked.length < rows.filter((row) => wanted.has(row[key])).length) throw new StyleChanged();
  return asked;
}

/** Skips products that are being written, since every write records what is due. */
export async function lockDueProducts(db: Writer, services: Services, limit: number): Promise<Draft[]> {
  const text = `SELECT ${COLUMNS} FROM "Product" WHERE "dueAt" <= $1
    ORDER BY "dueAt" LIMIT $2 FOR NO KEY UPDATE SKIP LOCKED`;
  return draftsOf(db, services, await db.query<ProductRow>(text, [services.now().toISOString(), limit]));
}
