import { createTestDatabase } from '@rungs/db/testing';
import { afterAll, beforeAll } from 'vitest';
import { readSettings, type StartOptions, startRungs } from '../index.ts';
import { clientFor, TEST_ENV } from './client.ts';

export interface TestServerOptions extends Partial<StartOptions> {
  /** Give DATABASE_URL here to share another server's database. */
  env?: Record<string, string>;
}

/** A real server in this process, on a database of its own. */
export async function startTestServer({ env = {}, ...options }: TestServerOptions = {}) {
  const database = env.DATABASE_URL ? null : await createTestDatabase();
  const databaseUrl = env.DATABASE_URL ?? database!.url;
  const settings = readSettings({ ...TEST_ENV, DATABASE_URL: databaseUrl, ...env });
  const rungs = await startRungs(settings, { serve: true, work: true, ...options });
  return {
    ...clientFor(rungs.url!),
    databaseUrl,
    setupLink: rungs.setupLink,
    services: rungs.services,
    prisma: rungs.services.prisma,
    async stop() {
      await rungs.stop();
      await database?.drop();
    },
  };
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

/** One server for all tests of a file. Give each test its own SKUs, so that order does not matter. */
export function useTestServer(options?: TestServerOptions): TestServer {
  const server = {} as TestServer;
  beforeAll(async () => void Object.assign(server, await startTestServer(options)));
  afterAll(() => server.stop());
  return server;
}
