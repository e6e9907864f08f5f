import { ServiceError } from '../server/errors/refusal.ts';
import { requireSameOrigin } from '../server/http/origins.ts';
import type { Authenticate } from '../server/runtime/feature.ts';
import { actorOfKey } from './keys/check-key.ts';
import { actorOfSession, hasSessionCookie } from './sessions/sessions.ts';

/** A key wins over a cookie, so that GraphiQL can try a key from a signed-in browser. */
export const authenticate: Authenticate = async (services, headers) => {
  const key = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (key) {
    const actor = await actorOfKey(services, key);
    if (actor) return actor;
    throw new ServiceError('UNAUTHENTICATED', 'The API key is unknown or has been revoked.');
  }
  if (hasSessionCookie(headers)) {
    requireSameOrigin(headers, services.settings);
    const actor = await actorOfSession(services, headers);
    if (actor) return actor;
  }
  throw new ServiceError('UNAUTHENTICATED', 'Sign in, or send an API key as "Authorization: Bearer KEY".');
};
