import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** In place of a status: never answer. */
export const SILENCE = 0;

/** A loopback server for one test. It answers with `statuses` in turn, and then with 200. */
export async function startReceiver(statuses: number[] = [], headers: Record<string, string> = {}) {
  const received: { headers: any; body: string }[] = [];
  const server = createServer(async (request, response) => {
    received.push({ headers: request.headers, body: await text(request) });
    const status = statuses[received.length - 1] ?? 200;
    if (status !== SILENCE) response.writeHead(status, headers).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const { port } = server.address() as AddressInfo;
  return { received, port, url: `http://127.0.0.1:${port}/hook` };
}
