import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { readSettings, startRungs } from '@rungs/api';
import { clientFor, TEST_ENV } from '@rungs/api/testing/client';
import { installRoot } from '@rungs/db';

export const FIXTURES = path.join(installRoot(), 'compatibility/stored-data');
export const OWNER = { email: 'owner@example.com', password: 'only for this fixture' };

/** A server whose clock the caller sets, since posted prices and holds depend on the time. */
export async function startAt(databaseUrl: string, now: () => Date, { work }: { work: boolean }) {
  const settings = readSettings({
    ...TEST_ENV,
    DATABASE_URL: databaseUrl,
    RUNGS_MAX_COST: '1000000000',
    RUNGS_WEBHOOKS_ALLOW_PRIVATE: String(work),
    RUNGS_CONNECTIONS_ALLOW_PRIVATE: String(work),
    RUNGS_SECRET_KEY: randomUUID(),
  });
  const rungs = await startRungs(settings, { serve: true, work, now });
  const client = clientFor(rungs.url!);
  const auth = (route: string, fields: object) =>
    fetch(`${client.url}/auth/${route}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ ...OWNER, ...fields }),
    });
  return { ...client, auth, setupLink: rungs.setupLink, [Symbol.asyncDispose]: () => rungs.stop() };
}

export type Server = Awaited<ReturnType<typeof startAt>>;
