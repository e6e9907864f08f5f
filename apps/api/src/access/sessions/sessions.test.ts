import { beforeAll, describe, expect, it } from 'vitest';
import { resetPassword } from '../../index.ts';
import { useTestServer } from '../../testing/server.ts';
import { openSocket } from '../../testing/socket.ts';
import { addPerson, browserFor, cookieOf, errorOf, PASSWORD, postJson } from '../testing/browser.ts';

const SHOP = 'https://shop.test';
const server = useTestServer({
  work: false,
  env: {
    RUNGS_CORS_ORIGINS: `${SHOP}/, https://other.test`,
    RUNGS_PUBLIC_URL: 'https://rungs.test',
    RUNGS_TRUSTED_PROXIES: '1',
  },
});
const ME = '{ me { name } }';
let person: Awaited<ReturnType<typeof addPerson>>;
beforeAll(async () => void (person = await addPerson(server, 'planner@example.com', 'MERCHANDISER')));
const signIn = (headers = {}, form = {}) =>
  postJson(`${server.url}/auth/sign-in`, { email: person.email, password: PASSWORD, ...form }, headers);

describe('a session', () => {
  it('has a cookie that scripts cannot read, and that is Secure behind HTTPS', async () => {
    const [plain] = (await signIn({ origin: server.url })).headers.getSetCookie();
    expect(plain).toMatch(/^rungs\.session=.*; HttpOnly; SameSite=Lax$/);
    const [proxied] = (await signIn({ origin: 'https://rungs.test' })).headers.getSetCookie();
    expect(proxied).toMatch(/; Secure$/);
    expect(server.setupLink).toMatch(/^https:\/\/rungs\.test\/setup\//);
  });

  it('ends on the server at sign-out, together with its sockets', async () => {
    const { cookie, request } = browserFor(server.url, cookieOf(await signIn()));
    const socket = openSocket(server.url, { headers: { cookie, origin: server.url } });
    expect(await socket.request(ME)).toEqual({ data: { me: { name: 'planner' } } });
    const signedOut = await fetch(`${server.url}/auth/sign-out`, { method: 'POST', headers: { cookie } });
    expect(signedOut.headers.getSetCookie()[0]).toMatch(/^rungs\.session=; Max-Age=0/);
    expect((await request(ME)).status).toBe(401);
    expect(await socket.closed).toBe(4403);
  });

  it('ends when it expires, and cannot be rebuilt from the database row alone', async () => {
    const { request } = browserFor(server.url, cookieOf(await signIn()));
    const { id, token } = await server.prisma.session.findFirstOrThrow({ orderBy: { createdAt: 'desc' } });
    expect((await browserFor(server.url, `rungs.session=${token}`).request(ME)).status).toBe(401);
    await server.prisma.session.update({ where: { id }, data: { expiresAt: new Date(0) } });
    expect((await request(ME)).status).toBe(401);
  });
});

describe('another site', () => {
  const foreign: Record<string, string>[] = [
    { origin: 'https://elsewhere.test' },
    { origin: SHOP },
    { origin: 'null' },
    { origin: 'http://127.0.0.1:1' },
    { 'sec-fetch-site': 'same-site' },
  ];

  it.each(foreign)('cannot use the cookie: %o', async (headers) => {
    const browser = browserFor(server.url, person.cookie, headers);
    expect((await browser.request(ME)).status).toBe(403);
    for (const path of ['/uploads', '/auth/sign-out'])
      expect((await browser.fetch(path, { method: 'POST' })).status).toBe(403);
    expect((await signIn(headers)).status).toBe(403);
    expect(await openSocket(server.url, { headers: { cookie: person.cookie, ...headers } }).closed).toBe(
      4403,
    );
  });

  it('cannot send an operation as a form or a link would', async () => {
    const { fetch } = browserFor(server.url, person.cookie, {});
    const query = 'mutation { productUpsert(input: { sku: "forged" }) { __typename } }';
    expect((await fetch('/graphql', { method: 'POST', body: JSON.stringify({ query }) })).status).toBe(400);
    expect((await fetch(`/graphql?${new URLSearchParams({ query })}`)).status).toBe(400);
    expect(await server.prisma.product.count()).toBe(0);
  });

  it('may read answers only if it is listed, and never with credentials', async () => {
    const preflight = async (origin: string) => {
      const headers = {
        origin,
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'authorization',
      };
      return Object.fromEntries(
        (await fetch(`${server.url}/graphql`, { method: 'OPTIONS', headers })).headers,
      );
    };
    expect(await preflight(SHOP)).toMatchObject({
      'access-control-allow-origin': SHOP,
      'access-control-allow-headers': 'authorization',
    });
    expect(await preflight(SHOP)).not.toHaveProperty('access-control-allow-credentials');
    expect(await preflight(`${SHOP}.elsewhere.test`)).not.toHaveProperty('access-control-allow-origin');
    const answer = await server.fetch('/graphql?query={__typename}', { headers: { origin: SHOP } });
    expect([answer.status, answer.headers.get('access-control-allow-origin')]).toEqual([200, SHOP]);
  });
});

describe('signing in', () => {
  it('is offered as soon as anyone has an account, admin or not', async () => {
    expect(await (await fetch(`${server.url}/auth/status`)).json()).toEqual({
      signedIn: false,
      needsSetup: false,
    });
  });

  it('answers alike for an unknown address and a wrong password', async () => {
    const forms = [
      { password: 'wrong' },
      { email: 'nobody@example.com' },
      { email: 'no address' },
      { password: 'x'.repeat(5000) },
    ];
    const errors = await Promise.all(forms.map(async (form) => errorOf(await signIn({}, form))));
    expect(errors).toEqual(
      Array(4).fill({ message: expect.stringContaining('wrong'), extensions: { code: 'UNAUTHENTICATED' } }),
    );
  });

  it('stops after ten failures from one place, even at once, until the password is reset', async () => {
    const { email } = await addPerson(server, 'guessed@example.com', 'VIEWER');
    const from = (place: string, password: string) =>
      signIn({ 'x-forwarded-for': place }, { email, password });
    const guesses = await Promise.all(Array.from({ length: 13 }, () => from('127.0.0.2', 'a guess')));
    expect(guesses.map((answer) => answer.status).sort()).toEqual([...Array(10).fill(401), 429, 429, 429]);
    const refused = await from('127.0.0.2', PASSWORD);
    expect([refused.status, (await errorOf(refused)).extensions.code]).toEqual([429, 'RATE_LIMITED']);
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(60);
    expect((await from('127.0.0.3', PASSWORD)).status).toBe(200);
    expect((await from('127.0.0.2', await resetPassword(server.databaseUrl, email))).status).toBe(200);
  });
});
