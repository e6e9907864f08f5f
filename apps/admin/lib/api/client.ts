import { createClient as createSocket } from 'graphql-ws';
import { Client, fetchExchange, mapExchange, subscriptionExchange } from 'urql';
import { refreshExchange, refreshQueries } from './refresh.ts';

const MAX_RECONNECT_WAIT_MS = 10_000;

export function createApiClient(onSignedOut: () => void): Client {
  const socket = createSocket({
    url: () => `${location.origin.replace(/^http/, 'ws')}/graphql`,
    lazyCloseTimeout: 5000,
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait: (tries) =>
      new Promise((resume) => setTimeout(resume, Math.min(500 * 2 ** tries, MAX_RECONNECT_WAIT_MS))),
    on: {
      // Changes made while the socket was down were never announced.
      connected: (_socket, _payload, wasRetry) => {
        if (wasRetry) refreshQueries();
      },
    },
  });
  return new Client({
    url: '/graphql',
    preferGetMethod: false,
    exchanges: [
      mapExchange({
        onError(error) {
          if (error.graphQLErrors.some(({ extensions }) => extensions.code === 'UNAUTHENTICATED'))
            onSignedOut();
        },
      }),
      refreshExchange,
      fetchExchange,
      subscriptionExchange({
        forwardSubscription: (request) => ({
          subscribe: (sink) => ({
            unsubscribe: socket.subscribe({ ...request, query: request.query ?? '' }, sink),
          }),
        }),
      }),
    ],
  });
}
