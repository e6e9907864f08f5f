import { type APIRequestContext, request } from '@playwright/test';
import type { Stack } from './stack.ts';

export type Role = 'ADMIN' | 'MERCHANDISER' | 'VIEWER';
type Cookies = Awaited<ReturnType<APIRequestContext['storageState']>>['cookies'];

export const PASSWORD = 'a password for tests';
export const emailOf = (role: Role) => `${role.toLowerCase()}@shop.example`;

const sessions = new Map<string, Cookies>();

/** The session of the stack's one person with this role, who is invited when first needed. */
export async function cookiesOf(stack: Stack, role: Role): Promise<Cookies> {
  const known = sessions.get(stack.url + role);
  if (known) return known;
  const { path } = await stack.api(
    'mutation ($input: InvitationCreateInput!) { invitationCreate(input: $input) { path userErrors { message } } }',
    { input: { email: emailOf(role), role } },
  );
  const client = await request.newContext({ baseURL: stack.url, extraHTTPHeaders: { origin: stack.url } });
  const token = new URL(path, stack.url).searchParams.get('token');
  await client.post('/auth/accept-invitation', {
    data: { token, name: `Test ${role.toLowerCase()}`, password: PASSWORD },
    failOnStatusCode: true,
  });
  const { cookies } = await client.storageState();
  await client.dispose();
  sessions.set(stack.url + role, cookies);
  return cookies;
}
