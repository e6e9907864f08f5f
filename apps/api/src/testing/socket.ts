import { createClient } from 'graphql-ws';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';

/** A graphql-ws connection for one test. `closed` gives the close code. */
export function openSocket(
  url: string,
  { key, headers }: { key?: string | null; headers?: Record<string, string> },
) {
  const closing = Promise.withResolvers<number>();
  const client = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: class extends WebSocket {
      constructor(address: string, protocol: string) {
        super(address, protocol, { headers });
      }
    },
    connectionParams: key ? { authorization: `Bearer ${key}` } : {},
    lazy: false,
    retryAttempts: 0,
    onNonLazyError: () => undefined,
    on: { closed: (event) => closing.resolve((event as { code: number }).code) },
  });
  onTestFinished(() => Promise.resolve(client.dispose()).catch(() => undefined));

  /** Starts an operation. `first` is its first result, or its errors, or `{ closed }`. */
  function start(query: string, variables?: Record<string, unknown>) {
    const { promise: first, resolve } = Promise.withResolvers<any>();
    const error = (reason: any) =>
      resolve(Array.isArray(reason) ? { errors: reason } : { closed: reason.code });
    const stop = client.subscribe(
      { query, variables },
      { next: resolve, error, complete: () => resolve({}) },
    );
    return { first, stop };
  }
  return {
    start,
    request: (...operation: Parameters<typeof start>) => start(...operation).first,
    closed: closing.promise,
  };
}
