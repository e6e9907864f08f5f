import type { IncomingHttpHeaders } from 'node:http';
import { CloseCode } from 'graphql-ws';
import type { WebSocket } from 'ws';
import { toPublicError } from '../errors/public-error.ts';
import type { Gateway } from '../gateway/gateway.ts';
import type { Actor, Services } from '../runtime/context.ts';

export const TRY_AGAIN_LATER = 1013;

/** A socket whose owner is known. */
export interface Connection {
  readonly socket: WebSocket;
  readonly actor: Actor;
  /** The upgrade's headers, with the key from `connectionParams`. */
  readonly headers: IncomingHttpHeaders;
  readonly traced: Services;
  readonly closed: AbortSignal;
}

/** Browsers cannot set headers on a WebSocket, so the key may come in `connectionParams`. */
export function credentials(
  upgrade: IncomingHttpHeaders,
  params: Readonly<Record<string, unknown>> = {},
): IncomingHttpHeaders {
  // GraphiQL nests the headers of its editor.
  const given = { ...(params.headers as object | undefined), ...params };
  const key = Object.entries(given).find(([name]) => name.toLowerCase() === 'authorization')?.[1];
  return typeof key === 'string' ? { ...upgrade, authorization: key } : upgrade;
}

export function closeFor(socket: WebSocket, error: unknown, { logger }: Services): void {
  const { status, code } = toPublicError(error, logger);
  logger.info({ code }, 'closed a WebSocket');
  socket.close(status === 401 || status === 403 ? CloseCode.Forbidden : TRY_AGAIN_LATER, code);
}

/** Closes those of the sockets whose key or session has ended, or whose role has changed. All share one credential. */
export async function recheck(
  { authenticate, outage }: Gateway,
  group: readonly Connection[],
): Promise<void> {
  const [first] = group;
  if (!first) return;
  try {
    const { role } = await outage.unlessAway(() => authenticate(first.traced, first.headers));
    for (const { actor, socket } of group)
      if (actor.role !== role) socket.close(CloseCode.Forbidden, 'ROLE_CHANGED');
  } catch (error) {
    for (const { socket, traced } of group) closeFor(socket, error, traced);
  }
}
