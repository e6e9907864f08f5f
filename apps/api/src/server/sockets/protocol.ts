import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import {
  execute,
  type ExecutionArgs,
  type ExecutionResult,
  getOperationAST,
  GraphQLError,
  type GraphQLFormattedError,
} from 'graphql';
import type { Context as SocketContext, ServerOptions } from 'graphql-ws';
import type { Extra } from 'graphql-ws/use/ws';
import { admitInTurn, CALLER_GONE, type Gateway, identify } from '../gateway/gateway.ts';
import { formatError } from '../gateway/graphql-errors.ts';
import { leaveLine, waitInLine } from '../limits/costly-queries.ts';
import { hasLargeAnswer } from '../limits/meter.ts';
import { stringifyInTurns } from '../limits/stringify-in-turns.ts';
import { SubscriptionCount } from '../limits/subscription-count.ts';
import type { Context } from '../runtime/context.ts';
import { closeFor, type Connection, credentials, recheck, TRY_AGAIN_LATER } from './connection.ts';

type Params = Record<string, unknown> | undefined;
type Socket = SocketContext<Params, Extra>;

const asGraphQLError = (error: unknown): GraphQLError =>
  new GraphQLError('Refused.', { originalError: error as Error });

/** graphql-ws's hooks. Each operation is authenticated, counted and checked like an HTTP request. */
export function protocol(
  gateway: Gateway,
  connections: Map<object, Connection>,
): ServerOptions<Params, Extra> {
  const { services, schema, outage } = gateway;
  const counts = new SubscriptionCount(services.settings.RUNGS_MAX_SUBSCRIPTIONS);
  const format = (client: Socket, errors: readonly GraphQLError[]): GraphQLFormattedError[] =>
    errors.map((error) =>
      formatError(error.toJSON(), error, (connections.get(client)?.traced ?? services).logger),
    );
  const settle = (client: Socket, endedId: string): void => {
    const open = Object.keys(client.subscriptions).filter((id) => id !== endedId).length;
    counts.settle(connections.get(client)?.actor.id ?? '', client, open);
  };

  const origins = new WeakMap<Context, { client: Socket; id: string; cost: number }>();
  /** graphql-ws would write a large answer in one go, so that is sent from here, and it is left to say "complete". */
  const answer = async (args: ExecutionArgs): Promise<ExecutionResult | AsyncIterable<ExecutionResult>> => {
    const context = args.contextValue as Context;
    const origin = origins.get(context);
    await waitInLine(context, getOperationAST(args.document, args.operationName), origin?.cost ?? 0);
    const result = await execute(args);
    if (!origin || !hasLargeAnswer(context)) return result;
    const { client, id } = origin;
    const payload = { data: result.data, errors: result.errors && format(client, result.errors) };
    client.extra.socket.send(await stringifyInTurns(context, { id, type: 'next', payload }));
    return Readable.from([])[Symbol.asyncIterator]();
  };

  return {
    async onConnect(client) {
      const { socket, request } = client.extra;
      const headers = credentials(request.headers, client.connectionParams);
      const traced = { ...services, logger: services.logger.child({ requestId: randomUUID() }) };
      try {
        const { actor } = await outage.unlessAway(() => identify(gateway, traced, headers));
        if (socket.readyState !== socket.OPEN) return false;
        if (counts.claim(actor.id, client, 0)) {
          socket.close(TRY_AGAIN_LATER, 'TOO_LARGE');
          return false;
        }
        const hangUp = new AbortController();
        socket.once('close', () => hangUp.abort(CALLER_GONE));
        connections.set(client, { socket, actor, headers, traced, closed: hangUp.signal });
        return true;
      } catch (error) {
        closeFor(socket, error, traced);
        return false;
      }
    },
    async onSubscribe(client, id, request) {
      const connection = connections.get(client);
      if (!connection) return [new GraphQLError('The connection is closed.')];
      const { actor, headers, traced, closed } = connection;
      const tooMany = counts.claim(actor.id, client, Object.keys(client.subscriptions).length);
      if (tooMany) return [tooMany];
      try {
        const contextValue = await outage.unlessAway(() => identify(gateway, traced, headers, closed));
        if (contextValue.actor.role !== actor.role) await recheck(gateway, [connection]);
        const { document, errors, cost = 0 } = await admitInTurn(gateway, contextValue, request);
        origins.set(contextValue, { client, id, cost });
        const { operationName, variables: variableValues } = request;
        return errors ?? { schema, document, contextValue, operationName, variableValues };
      } catch (error) {
        return [asGraphQLError(error)];
      }
    },
    execute: (args) =>
      outage
        .unlessAway(() => answer(args).finally(() => leaveLine(args.contextValue as Context)))
        .catch((error: unknown) => ({ errors: [asGraphQLError(error)] })),
    onNext: (client, _id, _request, _args, { data, errors }) =>
      errors && { data, errors: format(client, errors) },
    onError(client, id, _request, errors) {
      settle(client, id);
      return format(client, errors);
    },
    onComplete: settle,
    onClose(client) {
      counts.close(connections.get(client)?.actor.id ?? '', client);
      connections.delete(client);
    },
  };
}
