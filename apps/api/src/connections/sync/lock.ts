import { APPLICATION_NAME } from '@rungs/db';
import pg from 'pg';
import type { Services } from '../../server/runtime/context.ts';

const SILENCE_MILLISECONDS = 10_000;

export interface ConnectionLock extends AsyncDisposable {
  /** Aborts when the lock is lost. */
  readonly signal: AbortSignal;
  check(): Promise<void>;
}

/**
 * Null while another round holds it. The lock lives in a database session of its own, so that it ends with
 * a killed process, and a long round keeps no connection from the pool.
 */
export async function tryLock({ pool }: Services, connectionId: string): Promise<ConnectionLock | null> {
  const client = new pg.Client({
    application_name: APPLICATION_NAME,
    connectionString: pool.options.connectionString,
    connectionTimeoutMillis: SILENCE_MILLISECONDS,
    query_timeout: SILENCE_MILLISECONDS,
  });
  const lost = new AbortController();
  client.on('error', (error) => lost.abort(error));
  let held = false;
  try {
    await client.connect();
    // Without these, the lock of a machine that has vanished would last for hours.
    await client.query(
      'SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 4',
    );
    const text = "SELECT pg_try_advisory_lock(hashtext('rungs.connections'), hashtext($1)) AS held";
    held = (await client.query<{ held: boolean }>(text, [connectionId])).rows[0]?.held ?? false;
  } finally {
    if (!held) await client.end();
  }
  if (!held) return null;
  return {
    signal: lost.signal,
    async check() {
      await client.query('SELECT 1');
    },
    [Symbol.asyncDispose]: () => client.end(),
  };
}
