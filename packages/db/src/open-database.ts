import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { Connection } from './connection.ts';
import { PrismaClient } from './generated/client.ts';

export interface Database {
  prisma: PrismaClient;
  /** The pool under `prisma`, for plain SQL. */
  pool: pg.Pool;
  close(): Promise<void>;
}

// Queueing for a busy pool is normal in a rush, so it may take far longer than connecting.
const QUEUE_TIMEOUT_MS = 30_000;
const TRANSACTION_TIMEOUT_MS = 60_000;

/** Connects on first use, and again by itself after the server has been away. */
export function openDatabase(url: string, { poolSize = 10 }: { poolSize?: number } = {}): Database {
  const pool = new pg.Pool({
    Client: Connection,
    connectionString: url,
    max: poolSize,
    connectionTimeoutMillis: QUEUE_TIMEOUT_MS,
  });
  // The pool has already dropped the idle connection that failed.
  pool.on('error', () => undefined);
  const prisma = new PrismaClient({
    adapter: new PrismaPg(pool),
    transactionOptions: { maxWait: QUEUE_TIMEOUT_MS, timeout: TRANSACTION_TIMEOUT_MS },
  });
  return {
    prisma,
    pool,
    async close() {
      await prisma.$disconnect();
      if (!pool.ending) await pool.end();
    },
  };
}
