import type { IncomingMessage, ServerResponse } from 'node:http';
import { type ApolloServer, HeaderMap, type HTTPGraphQLResponse } from '@apollo/server';
import { CALLER_GONE, type Gateway, identify } from '../gateway/gateway.ts';
import { MAX_BODY_BYTES, readJsonBody } from '../limits/body.ts';
import { leaveLine } from '../limits/costly-queries.ts';
import { laneForText } from '../limits/turns.ts';
import { traceOf } from '../monitoring/request-log.ts';
import type { Context, Services } from '../runtime/context.ts';
import { flatAnswer } from './flat-answer.ts';

export const GRAPHQL_PATH = /^\/graphql\/?(\?.*)?$/;

const BYTES_PER_POINT = 100;

type Endpoint = (request: IncomingMessage, response: ServerResponse, traced: Services) => Promise<void>;

/** Stands beside Express rather than inside it, whose routing would slow every price read. */
export function graphqlEndpoint(gateway: Gateway, apollo: ApolloServer<Context>): Endpoint {
  const execute = async (
    request: IncomingMessage,
    response: ServerResponse,
    traced: Services,
  ): Promise<HTTPGraphQLResponse> => {
    const hangUp = new AbortController();
    response.once('close', () => response.writableEnded || hangUp.abort(CALLER_GONE));
    const context = await identify(gateway, traced, request.headers, hangUp.signal);
    traceOf(traced).actorId = context.actor.id;
    // The JSON is parsed later, when it has arrived, so its length stands in for that time.
    const length = Number(
      request.headers['content-length'] ?? (request.method === 'GET' ? 0 : MAX_BODY_BYTES),
    );
    const read = (): Promise<unknown> => readJsonBody(request, response);
    const body = await laneForText(context, length).run(context.requestCache, read, length / BYTES_PER_POINT);
    const flat = await flatAnswer(gateway, context, request, body);
    if (flat) return flat;

    const headers = new HeaderMap();
    for (const [name, value] of Object.entries(request.headers)) headers.set(name, String(value));
    const search = GRAPHQL_PATH.exec(request.url ?? '')?.[1] ?? '';
    return apollo
      .executeHTTPGraphQLRequest({
        httpGraphQLRequest: { method: request.method ?? '', headers, search, body },
        context: () => Promise.resolve(context),
      })
      .finally(() => leaveLine(context));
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
