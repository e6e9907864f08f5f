import type { Request, Response } from 'express';
import { z } from 'zod';
import { refusal, ServiceError } from '../server/errors/refusal.ts';
import { refuseUnstorableText } from '../server/errors/text.ts';
import { cameOverHttps, requireSameOrigin } from '../server/http/origins.ts';
import { readJsonBody } from '../server/limits/body.ts';
import type { Services } from '../server/runtime/context.ts';
import type { PublicRoute } from '../server/runtime/feature.ts';
import { acceptInvitation, requireInvitation } from './people/invitations.ts';
import { normalEmail } from './people/person-fields.ts';
import { createFirstAdmin } from './people/setup.ts';
import { limitAttempts } from './sessions/attempts.ts';
import { actorOfSession, endSession, startSession } from './sessions/sessions.ts';

interface Call {
  readonly request: Request;
  readonly response: Response;
  readonly services: Services;
}

/** A route that takes a JSON object with these text fields, from the dashboard's own origin. */
function formRoute<Name extends string>(
  path: string,
  names: Name[],
  answer: (form: Record<Name, string>, call: Call) => Promise<object>,
): PublicRoute {
  const handle: PublicRoute['handle'] = async (request, response, services) => {
    requireSameOrigin(request.headers, services.settings);
    const body = z
      .record(z.string(), z.unknown())
      .catch({})
      .parse(await readJsonBody(request, response));
    const missing = names.find((name) => typeof body[name] !== 'string');
    if (missing) throw refusal('INVALID', [missing], `The JSON body needs ${missing}, as text.`);
    const form = Object.fromEntries(names.map((name) => [name, body[name]])) as Record<Name, string>;
    refuseUnstorableText(form);
    response.json(await answer(form, { request, response, services }));
  };
  return { method: 'post', path, roles: 'public', handle };
}

function setCookies({ request, response }: Call, cookies: string[]): void {
  const secure = cameOverHttps(request.headers) ? '; Secure' : '';
  response.setHeader(
    'set-cookie',
    cookies.map((cookie) => cookie + secure),
  );
}

function signedIn(call: Call, cookies: string[] | null): object {
  if (!cookies) throw new ServiceError('UNAUTHENTICATED', 'The email address or the password is wrong.');
  setCookies(call, cookies);
  return { signedIn: true };
}

const status: PublicRoute['handle'] = async (request, response, services) => {
  const actor = await actorOfSession(services, request.headers);
  // Someone invited with the admin key can sign in before there is an admin.
  response.json({ signedIn: actor !== null, needsSetup: (await services.prisma.person.count()) === 0 });
};

export const sessionRoutes: PublicRoute[] = [
  { method: 'get', path: '/auth/status', roles: 'public', handle: status },
  formRoute('/auth/sign-in', ['email', 'password'], async (form, call) => {
    const email = normalEmail(form.email);
    const start = (): Promise<string[] | null> => startSession(call.services, email, form.password);
    return signedIn(
      call,
      await limitAttempts(call.services, { email, address: call.request.ip ?? '' }, start),
    );
  }),
  formRoute('/auth/sign-out', [], async (_form, call) => {
    setCookies(call, await endSession(call.services, call.request.headers));
    return { signedIn: false };
  }),
  formRoute('/auth/setup', ['token', 'name', 'email', 'password'], async (form, call) => {
    const { email } = await createFirstAdmin(call.services, form);
    return signedIn(call, await startSession(call.services, email, form.password));
  }),
  formRoute('/auth/invitation', ['token'], async ({ token }, { services }) => {
    const { email, role } = await requireInvitation(services.prisma, token, services.now());
    return { email, role };
  }),
  formRoute('/auth/accept-invitation', ['token', 'name', 'password'], async (form, call) => {
    const { email } = await acceptInvitation(call.services, form);
    return signedIn(call, await startSession(call.services, email, form.password));
  }),
];
