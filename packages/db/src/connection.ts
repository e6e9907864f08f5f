import pg from 'pg';
import { DatabaseSetupError, reasonOf } from './errors.ts';

/** How `restore` tells that Rungs is running on a database. */
export const APPLICATION_NAME = 'rungs';
// A busy machine can take seconds. A refused connection fails at once, whatever this is.
const CONNECT_TIMEOUT_MS = 10_000;

// Prisma sends timestamps without a zone, so the session has to read them as UTC.
const UTC = '-c TimeZone=UTC';

/** Options in the URL would replace ours, so ours are added after them, where they win. */
function inUtc(config: pg.ClientConfig): pg.ClientConfig {
  const [, address, query] = /^([^?]*)\?(.*)$/s.exec(config.connectionString ?? '') ?? [];
  const parameters = new URLSearchParams(query);
  const given = parameters.getAll('options').at(-1);
  if (given === undefined) return { ...config, options: UTC };
  parameters.set('options', `${given} ${UTC}`);
  return { ...config, connectionString: `${address}?${parameters.toString()}` };
}

/** A client that does not wait for ever to connect, and whose loss does not end the process. */
export class Connection extends pg.Client {
  constructor(config: pg.ClientConfig = {}) {
    super({
      application_name: APPLICATION_NAME,
      keepAlive: true,
      keepAliveInitialDelayMillis: 5000,
      ...inUtc(config),
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    });
    // The query in flight, or the next one, reports the failure.
    this.on('error', () => undefined);
  }
}

/** Runs `use` on a connection of its own. Closing it releases its locks and rolls back what is open. */
export async function withConnection<T>(url: string, use: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new Connection({ connectionString: url });
  try {
    await client.connect();
  } catch (cause) {
    await client.end();
    const message = `Cannot connect to the database at ${client.host}:${client.port}: ${reasonOf(cause)}`;
    throw new DatabaseSetupError(message, { cause });
  }
  try {
    return await use(client);
  } finally {
    await client.end();
  }
}
