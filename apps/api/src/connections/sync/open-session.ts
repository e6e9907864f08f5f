import { setTimeout as sleep } from 'node:timers/promises';
import type { Connection } from '@rungs/db';
import { perProcess, type Services } from '../../server/runtime/context.ts';
import { platformOf } from '../platforms/index.ts';
import { sendToShop } from '../shops/send.ts';
import type { Credentials, Session } from '../shops/shop.ts';
import { openCredentials } from '../store/credentials.ts';

export function openSession(
  services: Services,
  { platform, address }: Pick<Connection, 'platform' | 'address'>,
  credentials: Credentials,
  stopping: { readonly signal: AbortSignal },
): Session {
  return platformOf({ platform }).open({
    address,
    credentials,
    send: (request) => sendToShop(services, request, stopping.signal),
    pause: (milliseconds) => sleep(milliseconds, undefined, { signal: stopping.signal }),
  });
}

const keptSessions = perProcess(
  () => new Map<string, { sealed: string | null; session: Session; stopping: { signal: AbortSignal } }>(),
);

/** A session outlives its round, since it holds the platform's token and what is known of its rate limit. */
export async function sessionForRound(
  services: Services,
  connection: Connection,
  signal: AbortSignal,
): Promise<Session> {
  const kept = keptSessions(services).get(connection.id);
  if (kept?.sealed === connection.credentials) {
    kept.stopping.signal = signal;
    return kept.session;
  }
  const stopping = { signal };
  const session = openSession(
    services,
    connection,
    await openCredentials(services.settings, connection),
    stopping,
  );
  keptSessions(services).set(connection.id, { sealed: connection.credentials, session, stopping });
  return session;
}
