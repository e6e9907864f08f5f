import { getNamedType, isObjectType } from 'graphql';
import { beforeAll, describe, expect, it } from 'vitest';
import { routes, schema } from '../features.ts';
import { mayActAs, type Role } from '../server/runtime/roles.ts';
import { clientFor } from '../testing/client.ts';
import { useTestServer } from '../testing/server.ts';
import { openSocket } from '../testing/socket.ts';
import { addKey } from './testing/browser.ts';
import { FIELDS, ROUTES, SHOPPER_FIELDS } from './testing/expected-access.ts';
import { callOf } from './testing/placeholders.ts';

const ROLES: Role[] = ['ADMIN', 'MERCHANDISER', 'VIEWER', 'CHECKOUT', 'STOREFRONT'];
const server = useTestServer({
  work: false,
  resolveHost: () => Promise.reject(new Error('no DNS in tests')),
});
const callers = new Map<string, string | null>([
  ['stranger', null],
  ['wrong key', 'rungs_unknown'],
]);
beforeAll(async () => {
  for (const role of ROLES) callers.set(role, (await addKey(server, role)).secret);
});

const rootFields = (['query', 'mutation', 'subscription'] as const).flatMap((operation) =>
  Object.values(
    schema()
      .getRootType(operation as any)
      ?.getFields() ?? {},
  ).map((field) => ({ operation, field, name: `${operation} ${field.name}` })),
);

/** Runs `ask` for every caller, checks the code of each refusal, and lists those who got in. */
async function admitted(ask: (key: string | null) => Promise<string | undefined>) {
  const passed = [];
  for (const [caller, key] of callers) {
    const code = await ask(key);
    expect(code, caller).not.toBeOneOf(['GRAPHQL_VALIDATION_FAILED', 'INTERNAL_SERVER_ERROR']);
    if (code !== 'UNAUTHENTICATED' && code !== 'FORBIDDEN') passed.push(caller);
    else expect(code, caller).toBe(ROLES.includes(caller as Role) ? 'FORBIDDEN' : 'UNAUTHENTICATED');
  }
  return passed;
}

describe('every root field', () => {
  it('is in the table of expected access', () => {
    expect(rootFields.map(({ name }) => name).sort()).toEqual(Object.keys(FIELDS).sort());
  });

  it.each(rootFields)('$name admits only the listed roles', async ({ operation, field, name }) => {
    const text = callOf(operation, field);
    const overHttp = async (key: string | null) =>
      (await clientFor(server.url, key).request(text)).errors?.[0].extensions.code;
    const overSocket = async (key: string | null) => {
      const socket = openSocket(server.url, { key });
      // An admitted subscription may stay silent; a refusal comes before the answer to a later query.
      const later = () => socket.request('{ __typename }');
      const answer = await Promise.race([socket.start(text).first, later().then(later)]);
      return answer.closed === 4403 ? 'UNAUTHENTICATED' : answer.errors?.[0].extensions.code;
    };
    expect(await admitted(operation === 'subscription' ? overSocket : overHttp)).toEqual(FIELDS[name]);
  });
});

describe('every HTTP route', () => {
  const named = routes.map((route) => ({ route, name: `${route.method} ${route.path}` }));

  it('is in the table of expected access', () => {
    expect(named.map(({ name }) => name).sort()).toEqual(Object.keys(ROUTES).sort());
  });

  it("takes no key in place of a shop's signature", async () => {
    const signed = named.filter(({ name }) => ROUTES[name] === 'signed');
    expect(signed).not.toEqual([]);
    for (const { route } of signed) {
      for (const key of callers.values()) {
        const response = await clientFor(server.url, key).fetch(route.path.replace(/:\w+/g, 'x'), {
          method: 'POST',
        });
        expect(response.status).toBe(401);
      }
    }
  });

  it.each(named.filter(({ name }) => ROUTES[name] !== 'signed'))(
    '$name admits only the listed roles',
    async ({ route, name }) => {
      const path = route.path.replace(/:\w+/g, 'x');
      const passed = await admitted(async (key) => {
        const response = await clientFor(server.url, key).fetch(path, {
          method: route.method === 'post' ? 'POST' : 'GET',
        });
        const body = await response.text();
        return response.ok ? undefined : JSON.parse(body).errors[0].extensions.code;
      });
      expect(passed).toEqual(ROUTES[name] === 'anyone' ? [...callers.keys()] : ROUTES[name]);
    },
  );

  it("does not include better-auth's own", async () => {
    for (const path of [
      '/api/auth/sign-up/email',
      '/auth/sign-up/email',
      '/auth/sign-up',
      '/auth/update-user',
    ]) {
      expect((await fetch(server.url + path, { method: 'POST' })).status, path).toBe(404);
    }
  });
});

it.each(['STOREFRONT', 'CHECKOUT'] as const)('%s can reach no curve, cost or future price', (role) => {
  const opens = (field: { extensions: any }) =>
    !field.extensions.roles || mayActAs(role, field.extensions.roles);
  const types = new Set(
    rootFields.filter(({ field }) => opens(field)).map(({ field }) => getNamedType(field.type)),
  );
  const reached: Record<string, string[]> = {};
  for (const type of types) {
    if (!isObjectType(type)) continue;
    const fields = Object.values(type.getFields()).filter(opens);
    reached[type.name] = fields.map((field) => field.name).sort();
    for (const field of fields) types.add(getNamedType(field.type));
  }
  const allowed = Object.entries(SHOPPER_FIELDS[role]).map(([type, names]) => [
    type,
    names.split(' ').sort(),
  ]);
  expect(reached).toEqual(Object.fromEntries(allowed));
});
