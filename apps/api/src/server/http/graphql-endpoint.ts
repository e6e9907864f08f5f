import type { IncomingMessage, ServerResponse } from 'node:http';
import { type ApolloServer, HeaderMap, type HTTPGraphQLResponse } from '@apollo/server';
import { type Gateway, identify } from '../gateway/gateway.ts';
import { readJsonBody } from '../limits/body.ts';
import { traceOf } from '../monitoring/request-log.ts';
import type { Context, Services } from '../runtime/context.ts';

export const GRAPHQL_PATH = /^\/graphql\/?(\?.*)?$/;

type Endpoint = (request: IncomingMessage, response: ServerResponse, traced: Services) => Promise<void>;

/** Stands beside Express rather than inside it, whose routing would slow every price read. */
export function graphqlEndpoint(gateway: Gateway, apollo: ApolloServer<Context>): Endpoint {
  const execute = async (
    request: IncomingMessage,
    response: ServerResponse,
    traced: Services,
  ): Promise<HTTPGraphQLResponse> => {
    const context = await identify(gateway, traced, request.headers);
    traceOf(traced).actorId = context.actor.id;
    const headers = new HeaderMap();
    for (const [name, value] of Object.entries(request.headers)) headers.set(name, String(value));
    const search = GRAPHQL_PATH.exec(request.url ?? '')?.[1] ?? '';
    const body = await readJsonBody(request, response);
    return apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest: { method: request.method ?? '', headers, search, body },
      context: () => Promise.resolve(context),
    });
  };
  return async (request, response, traced) => {
    traceOf(traced).route = '/graphql';
    const {
      status = 200,
      headers,
      body,
    } = await gateway.outage.unlessAway(() => execute(request, response, traced));
    if (body.kind !== 'complete') throw new Error('The schema has no @defer, so no answer comes in parts.');
    response.statusCode = status;
    response.setHeaders(headers).end(body.string);
  };
}
