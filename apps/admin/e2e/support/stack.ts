import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';

export interface Stack {
  url: string;
  /** The one-time link that the server printed. */
  setupLink: string;
  /** Runs an operation with the admin key and gives its one root field. Throws on any error or userError. */
  api: (query: string, variables?: object) => Promise<any>;
  stop: () => Promise<void>;
}

const ROOT = path.resolve(import.meta.dirname, '../../../..');

/** Starts the built product, with a database of its own, as a user would. */
export async function startStack(settings: Record<string, string> = {}): Promise<Stack> {
  const folder = await mkdtemp(path.join(tmpdir(), 'rungs-e2e-'));
  // Under root, PostgreSQL runs as another user, who must be able to reach its files.
  await chmod(folder, 0o755);
  const key = randomUUID();
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(RUNGS_|DATABASE_URL$|HOST$)/.test(name),
  );
  const server = spawn(process.execPath, ['bin/rungs.js', 'serve'], {
    cwd: ROOT,
    env: {
      ...(Object.fromEntries(inherited) as NodeJS.ProcessEnv),
      PORT: '0',
      RUNGS_DATA_DIR: folder,
      RUNGS_ADMIN_KEY: key,
      RUNGS_LOG_LEVEL: 'error',
      ...settings,
    },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const setupLink = await new Promise<string>((resolve, reject) => {
    let printed = '';
    server.stdout.on('data', (chunk) => {
      printed += chunk;
      const link = /(http\S+\/setup\/\S+)\s/.exec(printed)?.[1];
      if (link) resolve(link);
    });
    void exited.then(() => reject(new Error(`The server stopped before it was ready.\n${printed}`)));
  });
  const url = new URL(setupLink).origin;

  async function api(query: string, variables?: object) {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${key}` },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = await response.json();
    const answer: any = Object.values(data ?? {})[0];
    if (errors || answer?.userErrors?.length) throw new Error(JSON.stringify(errors ?? answer.userErrors));
    return answer;
  }

  async function stop() {
    server.kill('SIGTERM');
    await exited;
    await rm(folder, { recursive: true, force: true });
  }

  return { url, setupLink, api, stop };
}
