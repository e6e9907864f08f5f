import type { IncomingHttpHeaders } from 'node:http';
import type { GraphQLSchema } from 'graphql';
import type { Admit } from '../limits/admit.ts';
import { countRequest } from '../limits/rate.ts';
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
): Promise<Context> {
  const actor = await authenticate(traced, headers);
  await countRequest(traced, actor);
  return contextFor(traced, actor);
}
