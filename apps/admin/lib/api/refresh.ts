import { type Exchange, makeOperation, mapExchange, type Operation } from 'urql';

/** The `context` of a costly query whose answer depends on its variables alone. Mutations do not repeat it. */
export const PURE = { pure: true };

const onScreen = new Map<number, { operation: Operation; repeat: () => void }>();

/** Asks again for everything on screen. Every mutation does this by itself. */
export function refreshQueries({ includePure = false } = {}): void {
  for (const { operation, repeat } of [...onScreen.values()]) {
    if (includePure || !operation.context.pure) repeat();
  }
}

/** Stands in for a cache: one change can move prices, lists and counts anywhere, so nothing is kept. */
export const refreshExchange: Exchange = (input) =>
  mapExchange({
    onOperation(operation) {
      if (operation.kind === 'teardown') onScreen.delete(operation.key);
      if (operation.kind !== 'query') return;
      const fresh = makeOperation('query', operation, {
        ...operation.context,
        requestPolicy: 'network-only',
      });
      onScreen.set(operation.key, { operation, repeat: () => input.client.reexecuteOperation(fresh) });
    },
    onResult({ operation, error }) {
      if (operation.kind === 'mutation' && !error) refreshQueries();
    },
  })(input);
