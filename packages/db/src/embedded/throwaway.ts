import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { startEmbedded, type EmbeddedDatabase } from './start-embedded.ts';

/** An empty PostgreSQL whose files are deleted when it stops. */
export async function startThrowaway(): Promise<EmbeddedDatabase> {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'rungs-postgres-'));
  const database = await startEmbedded(folder, { durable: false });
  return {
    url: database.url,
    async stop() {
      await database.stop();
      await fs.rm(folder, { recursive: true, force: true });
    },
  };
}
