import type { IncomingHttpHeaders } from 'node:http';
import { getOperationAST, type GraphQLSchema, OperationTypeNode } from 'graphql';
import { ServiceError } from '../errors/refusal.ts';
import type { Admit, OperationRequest } from '../limits/admit.ts';
import { countRequest } from '../limits/rate.ts';
import type { Reading } from '../limits/read-document.ts';
import { laneForText } from '../limits/turns.ts';
import { type Context, contextFor, type Services } from '../runtime/context.ts';
import type { Authenticate } from '../runtime/feature.ts';
import type { Outage } from '../runtime/outage.ts';

/** What HTTP and WebSocket requests both pass through. */
export interface Gateway {
  readonly services: Services;
  readonly schema: GraphQLSchema;
  readonly authenticate: Authenticate;
  readonly admit: Admit;
  readonly outage: Outage;
}

/** Finds out who is asking, and counts the request against their rate. */
export async function identify(
  { authenticate }: Gateway,
  traced: Services,
  headers: IncomingHttpHeaders,
  gone?: AbortSignal,
): Promise<Context> {
  const actor = await authenticate(traced, headers);
  await countRequest(traced, actor);
  return contextFor(traced, actor, { id: actor.id, gone });
}

export const CALLER_GONE = new ServiceError('CALLER_GONE', 'The connection was closed.');

/** Parses and checks an operation when it is its caller's turn. */
export function admitInTurn(
  { admit }: Gateway,
  context: Context,
  request: OperationRequest,
): Reading | Promise<Reading> {
  return laneForText(context, request.query?.length ?? 0).run(context.requestCache, () => {
    const reading = admit(request);
    const operation = reading.document && getOperationAST(reading.document, request.operationName);
    // A mutation is carried through. Its caller may send it again with the same key, to learn the result.
    if (operation?.operation === OperationTypeNode.MUTATION) context.caller.gone = undefined;
    return reading;
  });
}
