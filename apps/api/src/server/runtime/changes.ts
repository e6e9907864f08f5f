import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { APPLICATION_NAME } from '@rungs/db';
import pg from 'pg';
import type { Logger } from 'pino';

/** Send with `pg_notify('rungs_changes', topic || ':' || payload)`, inside the transaction that makes the change. */
export const CHANGES_CHANNEL = 'rungs_changes';

const PING_MILLISECONDS = 1000;
const SILENCE_MILLISECONDS = 3000;
const RETRY_MILLISECONDS = 250;

/** Hears what any process commits, through LISTEN/NOTIFY, and knows when it may have missed something. */
export class Changes {
  readonly #events = new EventEmitter().setMaxListeners(0);
  readonly #stopping = new AbortController();
  #running: Promise<void> | undefined;
  #listening = false;

  constructor(
    private readonly connectionString: string,
    private readonly logger: Logger,
  ) {}

  /** False while the database is out of reach. Caches must not answer then. */
  get listening(): boolean {
    return this.#listening;
  }

  on(topic: string, listener: (payload: string) => void): () => void {
    return this.#subscribe(`topic:${topic}`, listener);
  }

  /** Called when the connection is lost and again when it is back: changes in between were not heard. */
  onGap(listener: () => void): () => void {
    return this.#subscribe('gap', listener);
  }

  async start(): Promise<void> {
    this.#running = this.#keepListening(await this.#connect());
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    await this.#running;
  }

  #subscribe(event: string, listener: (payload: string) => void): () => void {
    this.#events.on(event, listener);
    return () => this.#events.off(event, listener);
  }

  #setListening(listening: boolean): void {
    if (this.#listening === listening) return;
    this.#listening = listening;
    this.#events.emit('gap');
  }

  async #connect(): Promise<pg.Client> {
    const client = new pg.Client({
      application_name: APPLICATION_NAME,
      connectionString: this.connectionString,
      connectionTimeoutMillis: SILENCE_MILLISECONDS,
      query_timeout: SILENCE_MILLISECONDS,
    });
    client.on('error', () => this.#setListening(false));
    client.on('notification', ({ payload = '' }) => {
      const colon = payload.indexOf(':');
      this.#events.emit(`topic:${payload.slice(0, colon)}`, payload.slice(colon + 1));
    });
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANGES_CHANNEL}`);
    } catch (error) {
      await client.end();
      throw error;
    }
    this.#setListening(true);
    return client;
  }

  // A connection that dies without a reset raises no error, hence the pings.
  async #keepListening(first: pg.Client): Promise<void> {
    let client: pg.Client | null = first;
    while (await this.#pause(client ? PING_MILLISECONDS : RETRY_MILLISECONDS)) {
      try {
        if (client) await client.query('SELECT 1');
        else {
          client = await this.#connect();
          this.logger.info('the database is back');
        }
      } catch {
        if (client) this.logger.warn('lost the database; retrying');
        this.#setListening(false);
        await client?.end();
        client = null;
      }
    }
    await client?.end();
  }

  #pause(milliseconds: number): Promise<boolean> {
    return sleep(milliseconds, true, { signal: this.#stopping.signal }).catch(() => false);
  }
}
