import pg from 'pg';
import { Connection } from './connection.ts';

const CHECK_EVERY_MS = 1000;

const silence = (): Error => Object.assign(new Error('The database does not answer.'), { code: 'ETIMEDOUT' });

/** A refusal, from the server or from its machine, is an answer too. Only a time-out has no code. */
async function isSilent(connectionString: string | undefined): Promise<boolean> {
  const probe = new Connection({ connectionString });
  try {
    await probe.connect();
    return false;
  } catch (error) {
    return !(error instanceof Error && 'code' in error);
  } finally {
    void probe.end();
  }
}

/**
 * A pool that notices a database which has gone silent, as behind a broken network, where queries would hang
 * for many minutes. A time limit on queries cannot tell that from a long import, but a fresh connection can.
 * While the silence lasts, every query fails at once.
 */
export function watchfulPool(config: pg.PoolConfig): pg.Pool {
  const clients = new Set<pg.Client>();
  let silent = false;
  let releases = 0;

  class WatchedConnection extends Connection {
    constructor(clientConfig?: pg.ClientConfig) {
      super(clientConfig);
      clients.add(this.once('end', () => clients.delete(this)));
      // By the next tick the pool has begun to connect, and hears of the failure.
      if (silent) process.nextTick(() => this.connection.stream.destroy(silence()));
    }
  }

  const pool = new pg.Pool({ ...config, Client: WatchedConnection });
  pool.on('release', () => releases++);
  // The pool has already dropped the idle connection that failed.
  pool.on('error', () => undefined);

  async function check(releasesBefore: number, wasBusy: boolean): Promise<void> {
    const stalled = (): boolean => wasBusy && releases === releasesBefore;
    if (silent || stalled()) silent = (await isSilent(config.connectionString)) && (silent || stalled());
    if (silent) for (const client of clients) client.connection.stream.destroy(silence());
    if (!pool.ended) schedule();
  }

  function schedule(): void {
    const [releasesBefore, busy] = [releases, pool.totalCount > pool.idleCount];
    setTimeout(() => void check(releasesBefore, busy), CHECK_EVERY_MS).unref();
  }

  schedule();
  return pool;
}
