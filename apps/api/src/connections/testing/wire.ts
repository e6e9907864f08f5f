import { listen } from './listen.ts';

/** What happens to one request: nothing, or it is cut off before the shop sees it, or after the shop has acted. */
export type Fate = undefined | 'lose request' | 'lose answer';

/** Stands between Rungs and a shop, so that a test can act between two requests, and lose either half of one. */
export async function startWire(target: string) {
  const wire = { onRequest: (_body: string): Fate | Promise<Fate> => undefined, writes: 0 };
  const server = await listen(async ({ url, headers }, body, response) => {
    const fate = await wire.onRequest(body);
    if (fate === 'lose request') return response.writeHead(503).end();
    if (isWrite(body)) wire.writes++;
    const { host, connection, 'transfer-encoding': encoding, ...passed } = headers;
    const answer = await fetch(target + url, {
      method: 'POST',
      headers: passed as Record<string, string>,
      body,
    });
    const text = await answer.text();
    return fate === 'lose answer'
      ? response.writeHead(504).end()
      : response.writeHead(answer.status).end(text);
  });
  return Object.assign(wire, server);
}

export const isWrite = (body: string) => body.includes('mutation SetPrices');
