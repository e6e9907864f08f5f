import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Settings, SettingsError } from '../runtime/settings.ts';

const DRAIN_MILLISECONDS = 10_000;
const IDLE_SWEEP_MILLISECONDS = 50;
// Longer than the 60 s of common load balancers, so that they close first.
const KEEP_ALIVE_MILLISECONDS = 65_000;

function explain(error: NodeJS.ErrnoException, { HOST, PORT }: Settings): SettingsError {
  if (error.code === 'EADDRINUSE')
    return new SettingsError(`Port ${PORT} is already in use; set PORT to another.`);
  if (error.code === 'EACCES')
    return new SettingsError(`This user may not listen on port ${PORT}; set PORT to another.`);
  return new SettingsError(`Cannot listen on ${HOST} (${error.code ?? error.message}); check HOST.`);
}

/** Takes the port before anything slow starts, so that a taken one is reported at once. Answers 503 until handed over. */
export async function listen(settings: Settings): Promise<{ server: Server; url: string }> {
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MILLISECONDS }, (_request, response) => {
    response.writeHead(503, { 'content-type': 'application/json', 'retry-after': '1' });
    response.end(
      JSON.stringify({ errors: [{ message: 'Rungs is starting.', extensions: { code: 'UNAVAILABLE' } }] }),
    );
  });
  try {
    await once(server.listen({ port: settings.PORT, host: settings.HOST, backlog: 4096 }), 'listening');
  } catch (error) {
    throw explain(error as NodeJS.ErrnoException, settings);
  }
  const { port } = server.address() as AddressInfo;
  const host = ['0.0.0.0', '::'].includes(settings.HOST) ? 'localhost' : settings.HOST;
  return { server, url: `http://${host.includes(':') ? `[${host}]` : host}:${port}` };
}

/** Stops accepting, and lets the requests under way finish. */
export async function drain(server: Server): Promise<void> {
  if (!server.listening) return;
  // Node closes the connections that are idle now, but not those that fall idle later.
  server.prependListener('request', (_request, response) => response.setHeader('connection', 'close'));
  const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MILLISECONDS);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MILLISECONDS);
  await once(server.close(), 'close');
  clearInterval(sweep);
  clearTimeout(deadline);
}
