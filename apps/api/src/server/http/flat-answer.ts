import type { IncomingMessage } from 'node:http';
import { HeaderMap, type HTTPGraphQLResponse } from '@apollo/server';
import { flatQueryOf } from '../gateway/flat-query.ts';
import { admitInTurn, type Gateway } from '../gateway/gateway.ts';
import { traceOf } from '../monitoring/request-log.ts';
import type { Context } from '../runtime/context.ts';

/** Longer ones are not flat, and might be read twice. */
const MAX_QUERY_LENGTH = 500;
const GRAPHQL_JSON = 'application/graphql-response+json';

/** What Apollo answers to the `Accept` headers of browsers and the usual clients. */
function mediaTypeFor(accept = '*/*'): string | null {
  if (accept === '*/*' || /^application\/json(,|$)/.test(accept)) return 'application/json';
  return accept.split(',', 1)[0] === GRAPHQL_JSON ? GRAPHQL_JSON : null;
}

/** The answer to a flat query that succeeds. Null for any other request. */
export async function flatAnswer(
  gateway: Gateway,
  context: Context,
  { method, headers }: IncomingMessage,
  body: unknown,
): Promise<HTTPGraphQLResponse | null> {
  const { query, variables, operationName } = (body ?? {}) as Record<string, unknown>;
  const type = method === 'POST' && mediaTypeFor(headers.accept);
  if (!type || typeof query !== 'string' || query.length > MAX_QUERY_LENGTH) return null;
  if (query.startsWith('mutation')) return null;
  if (variables != null && (typeof variables !== 'object' || Array.isArray(variables))) return null;
  const request = { query, variables: (variables ?? {}) as Record<string, unknown> };
  const { document } = await admitInTurn(gateway, context, request);
  const flat = document && flatQueryOf(gateway.schema, document);
  if (!flat || (operationName != null && operationName !== flat.name)) return null;
  const data = await flat.run(context, request.variables).catch(() => null);
  if (!data) return null;
  Object.assign(traceOf(context), { operation: 'query', field: flat.field });
  return {
    headers: new HeaderMap([['content-type', `${type}; charset=utf-8`]]),
    body: { kind: 'complete', string: `${JSON.stringify({ data })}\n` },
  };
}
