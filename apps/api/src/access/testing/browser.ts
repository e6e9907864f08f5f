import { type Client, clientFor } from '../../testing/client.ts';

export const PASSWORD = 'correct horse battery';

export function postJson(url: string, body: unknown, headers: Record<string, string> = {}) {
  return fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
}

export const tokenOf = (link: string) => new URL(link, 'http://localhost').searchParams.get('token')!;
export const cookieOf = (response: Response) => response.headers.getSetCookie()[0]!.split(';')[0]!;
export const errorOf = async (response: Response) => ((await response.json()) as any).errors[0];

/** Talks to a server as the dashboard would. */
export function browserFor(url: string, cookie: string, headers: Record<string, string> = { origin: url }) {
  return { cookie, ...clientFor(url, null, { cookie, ...headers }) };
}

export async function addPerson(admin: Client, email: string, role: string) {
  const { path } = await admin.mutate('invitationCreate', { email, role }, 'path');
  const form = { token: tokenOf(path), name: email.split('@')[0], password: PASSWORD };
  const browser = browserFor(
    admin.url,
    cookieOf(await postJson(`${admin.url}/auth/accept-invitation`, form)),
  );
  return { ...browser, email, id: (await browser.query('{ me { id } }')).me.id as string };
}

export async function addKey(admin: Client, role: string, fields: object = {}) {
  const { secret, apiKey } = await admin.mutate(
    'apiKeyCreate',
    { name: role, role, ...fields },
    'secret apiKey { id }',
  );
  return { ...clientFor(admin.url, secret), id: apiKey.id as string, secret: secret as string };
}
