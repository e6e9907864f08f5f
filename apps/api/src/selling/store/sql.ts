import { hash } from 'node:crypto';
import type pg from 'pg';
import { afterTransaction } from '../../server/database/transaction.ts';
import type { Services, Transaction } from '../../server/runtime/context.ts';

export interface Reader {
  /** Select only text, int, float8 and json, which Prisma and pg hand over alike. */
  query<Row>(text: string, values: unknown[]): Promise<Row[]>;
}

/** A transaction: Prisma's where other features take part, and plain pg where speed counts. */
export interface Writer extends Reader {
  readonly client: Transaction | pg.PoolClient;
  /** Runs once the transaction has ended, before its caller is answered. */
  afterwards(followUp: () => void): void;
}

// The name of each prepared statement, by its text. No text comes from a caller, so this stays small.
const names = new Map<string, string>();

export function prepared(client: pg.Pool | pg.PoolClient): Reader {
  return {
    async query<Row>(text: string, values: unknown[]): Promise<Row[]> {
      const name = names.get(text) ?? hash('sha1', text);
      names.set(text, name);
      return (await client.query({ name, text, values })).rows as Row[];
    },
  };
}

export function writerOf(tx: Transaction): Writer {
  return {
    client: tx,
    query: (text, values) => tx.$queryRawUnsafe(text, ...values),
    afterwards: (followUp) => afterTransaction(tx, followUp),
  };
}

export async function inPlainTransaction<Result>(
  { pool }: Services,
  run: (writer: Writer) => Promise<Result>,
  lockMilliseconds = 0,
): Promise<Result> {
  const client = await pool.connect();
  const followUps: (() => void)[] = [];
  let broken = false;
  try {
    await client.query(`BEGIN; SET LOCAL lock_timeout = ${lockMilliseconds}`);
    const result = await run({ ...prepared(client), client, afterwards: (each) => followUps.push(each) });
    await client.query('COMMIT');
    return result;
  } catch (error) {
    await client.query('ROLLBACK').catch(() => (broken = true));
    throw error;
  } finally {
    client.release(broken);
    for (const followUp of followUps) followUp();
  }
}

export const milliseconds = (column: string): string => `(extract(epoch FROM ${column}) * 1000)::float8`;

export const isoTime = (at: number | null): string | null =>
  at === null ? null : new Date(at).toISOString();
