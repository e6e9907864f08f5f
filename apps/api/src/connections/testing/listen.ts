import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** A server on loopback whose handler gets each request's body as text. */
export async function listen(
  handle: (request: http.IncomingMessage, body: string, response: http.ServerResponse) => unknown,
) {
  const server = http.createServer((request, response) =>
    text(request)
      .then((body) => handle(request, body, response))
      .catch((error) => response.writeHead(500).end(String(error))),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async stop() {
      server.closeAllConnections();
      await server[Symbol.asyncDispose]();
    },
  };
}
