import type { Server } from 'node:http';
import type { GraphQLError, GraphQLFormattedError, GraphQLSchema } from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { type Actor, contextFor, type Services } from './context.ts';
import type { Authenticate } from './feature.ts';
import { formatError } from './graphql-errors.ts';

const MAX_MESSAGE_BYTES = 100_000;

/** Serves graphql-ws at /graphql. Browsers cannot set headers there, so the key may come in `connectionParams`. */
export function serveSubscriptions(
  server: Server,
  schema: GraphQLSchema,
  services: Services,
  authenticate: Authenticate,
): () => Promise<void> {
  const format = (error: GraphQLError): GraphQLFormattedError =>
    formatError(error.toJSON(), error, services.logger);
  const sockets = useServer<Record<string, unknown>, { actor: Actor }>(
    {
      schema,
      onConnect: async ({ connectionParams, extra }) => {
        const key = connectionParams?.authorization ?? connectionParams?.Authorization;
        const headers = { ...extra.request.headers, ...(typeof key === 'string' && { authorization: key }) };
        extra.actor = await authenticate(services, headers).catch(() => undefined);
        return extra.actor !== undefined;
      },
      context: ({ extra }) => extra.actor && contextFor(services, extra.actor),
      onNext: (_connection, _id, _payload, _args, { data, errors }) =>
        errors && { data, errors: errors.map(format) },
      onError: (_connection, _id, _payload, errors) => errors.map(format),
    },
    new WebSocketServer({ server, path: '/graphql', maxPayload: MAX_MESSAGE_BYTES }),
  );
  return async () => sockets.dispose();
}
