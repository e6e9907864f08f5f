import type { IncomingHttpHeaders } from 'node:http';
import type { Person } from '@rungs/db';
import type { Auth } from 'better-auth';
import { inTransaction } from '../../server/database/transaction.ts';
import { type Actor, contextFor, perProcess, type Services } from '../../server/runtime/context.ts';
import { beginAccessChange } from '../change-access.ts';
import { recordAudit } from '../record-audit.ts';

const COOKIE_NAME = 'rungs.session';

const opened = perProcess((): { auth?: Auth } => ({}));

/** Loaded on first use: it is large, and workers and storefront-only processes never need it. */
async function authOf(services: Services): Promise<Auth['api']> {
  const { openBetterAuth } = await import('./better-auth.ts');
  return (opened(services).auth ??= await openBetterAuth(services, COOKIE_NAME)).api;
}

const cookieOnly = (headers: IncomingHttpHeaders): Headers => new Headers({ cookie: headers.cookie ?? '' });

export function actorOfPerson({ id, name, role }: Pick<Person, 'id' | 'name' | 'role'>): Actor {
  return { kind: 'PERSON', id, name, role };
}

export function hasSessionCookie(headers: IncomingHttpHeaders): boolean {
  return headers.cookie?.includes(`${COOKIE_NAME}=`) ?? false;
}

/** Read from the database every time, so a changed role or an ended session counts at once. */
export async function actorOfSession(
  services: Services,
  headers: IncomingHttpHeaders,
): Promise<Actor | null> {
  if (!hasSessionCookie(headers)) return null;
  const found = await (await authOf(services)).getSession({ headers: cookieOnly(headers) });
  return found && { ...actorOfPerson(found.user as Person), sessionId: found.session.id };
}

/** The cookies of a new session; null when the address or the password is wrong. */
export async function startSession(
  services: Services,
  email: string,
  password: string,
): Promise<string[] | null> {
  const auth = await authOf(services);
  const signedIn = await auth
    .signInEmail({ body: { email, password }, returnHeaders: true })
    .catch((error: unknown) => {
      if (error instanceof Error && 'statusCode' in error && Number(error.statusCode) < 500) return null;
      throw error;
    });
  if (!signedIn) return null;
  const actor = actorOfPerson(signedIn.response.user as Person);
  await inTransaction(services, async (tx) => {
    await tx.session.deleteMany({ where: { userId: actor.id, expiresAt: { lt: new Date() } } });
    await recordAudit(tx, contextFor(services, actor), {
      action: 'signIn',
      subjectId: actor.id,
      summary: 'Signed in.',
    });
  });
  return signedIn.headers.getSetCookie();
}

/** Ends the session, if there is one, and returns the cookies that clear it. */
export async function endSession(services: Services, headers: IncomingHttpHeaders): Promise<string[]> {
  const sessionId = (await actorOfSession(services, headers))?.sessionId;
  if (sessionId) {
    // better-auth would report success even if it failed to delete the row.
    await inTransaction(services, async (tx) => {
      await beginAccessChange(tx);
      await tx.session.deleteMany({ where: { id: sessionId } });
    });
  }
  const signedOut = await (await authOf(services)).signOut({ headers: new Headers(), returnHeaders: true });
  return signedOut.headers.getSetCookie();
}
