import { spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { installRoot, startEmbedded } from '@rungs/db';
import { freePort } from '@rungs/db/testing';
import { createProxyServer } from 'http-proxy-3';
import { reportFailure } from '../src/output/failure.ts';
import { checkedSettings } from '../src/server/settings.ts';

const API_PATHS = /^\/(graphql|readyz|healthz|metrics|uploads|exports|auth)([/?]|$)/;
// Listed, because plain --watch also follows node_modules and misses what only threads import.
const WATCHED = ['apps/api', 'apps/cli', 'packages/db', 'packages/pricing-core', 'packages/tabular'];

/** One origin for the API and `next dev`, as in production, so cookies and the CSRF checks behave alike. */
function createFront(apiPort: number, dashboardPort: number): http.Server {
  const proxy = createProxyServer().on('error', (_error, _request, response) => {
    if (response instanceof http.ServerResponse && !response.headersSent)
      response.writeHead(503).end('Reloading.');
    else response.destroy();
  });
  const route = ({ url = '' }: http.IncomingMessage): { target: string } => ({
    target: `http://127.0.0.1:${API_PATHS.test(url) ? apiPort : dashboardPort}`,
  });
  return http
    .createServer((request, response) => proxy.web(request, response, route(request)))
    .on('upgrade', (request, socket, head) => proxy.ws(request, socket, head, route(request)));
}

async function develop(): Promise<void> {
  const { HOST, PORT, DATABASE_URL, RUNGS_DATA_DIR } = checkedSettings();
  const [apiPort, dashboardPort] = await Promise.all([freePort(), freePort()]);
  await once(createFront(apiPort, dashboardPort).listen(PORT, HOST), 'listening');
  // It outlives the API's restarts.
  const embedded = DATABASE_URL
    ? null
    : await startEmbedded(path.resolve(process.env.INIT_CWD ?? '', RUNGS_DATA_DIR));

  const apps = path.join(installRoot(), 'apps');
  const serve = [path.join(apps, 'cli/src/main.ts'), 'serve', `--port=${apiPort}`, '--host=127.0.0.1'];
  const watch = WATCHED.map((folder) => `--watch-path=${path.join(installRoot(), folder, 'src')}`);
  const api = spawn(process.execPath, [...process.execArgv, ...watch, '--watch-preserve-output', ...serve], {
    env: { ...process.env, DATABASE_URL: DATABASE_URL ?? embedded?.url },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  api.stdout.on('data', (text: Buffer) =>
    process.stdout.write(String(text).replaceAll(`:${apiPort}`, `:${PORT}`)),
  );
  const dashboard = spawn(
    'pnpm',
    ['--silent', 'run', 'dev', `--port=${dashboardPort}`, '--hostname=127.0.0.1'],
    {
      cwd: path.join(apps, 'admin'),
      stdio: ['ignore', 'ignore', 'inherit'],
    },
  );

  // The root script signals the whole process group, so both are stopping by themselves.
  const ended = Promise.all([once(api, 'exit'), once(dashboard, 'exit')]);
  process.on('SIGTERM', () => undefined);
  await ended;
  await embedded?.stop();
}

try {
  await develop();
  process.exit(0);
} catch (error) {
  process.exit(reportFailure(error, { json: false }));
}
