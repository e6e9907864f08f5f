import { parentPort } from 'node:worker_threads';

export interface Burst {
  readonly url: string;
  readonly key: string;
  readonly body: string;
  /** How many are sent at once. */
  readonly copies: number;
}

async function send({ url, key, body }: Burst): Promise<number> {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${key}` };
  const response = await fetch(`${url}/graphql`, { method: 'POST', headers, body });
  if (!response.ok) throw new Error(`The greedy query was refused: ${await response.text()}`);
  let bytes = 0;
  for await (const chunk of response.body as AsyncIterable<Uint8Array>) bytes += chunk.length;
  return bytes;
}

// A thread of its own, or the reader would be timing the sender's work and not the server's. It answers in bytes.
parentPort?.on('message', (burst: Burst) => {
  void Promise.all(Array.from({ length: burst.copies }, () => send(burst))).then((sizes) =>
    parentPort?.postMessage(sizes.reduce((sum, bytes) => sum + bytes, 0)),
  );
});
