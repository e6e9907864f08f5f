import { hash } from 'node:crypto';
import { auditServer } from 'graphql-http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { addKey, addPerson, PASSWORD, tokenOf } from '../../access/testing/browser.ts';
import { ADMIN_KEY } from '../../testing/client.ts';
import { useTestServer } from '../../testing/server.ts';
import { openSocket } from '../../testing/socket.ts';
import { pagePolicy } from './page-policy.ts';

const lines: any[] = [];
const server = useTestServer({
  work: false,
  env: { RUNGS_LOG_LEVEL: 'debug' },
  logStream: { write: (line) => void lines.push(JSON.parse(line)) },
});
const post = (query: string, headers = {}) =>
  server.fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ query }),
  });

it('passes the MUST rules of the graphql-http audit', async () => {
  const fetchFn = (url: string, init: RequestInit) => server.fetch(url.slice(server.url.length), init);
  const musts = (await auditServer({ url: `${server.url}/graphql`, fetchFn })).filter(({ name }) =>
    name.startsWith('MUST'),
  );
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

it('points a subscription sent over HTTP to the WebSocket', async () => {
  const answer = await server.request('subscription { priceChanged(skus: ["a"]) { amount } }');
  expect(answer).toMatchObject({ status: 400, errors: [{ message: expect.stringContaining('WebSocket') }] });
});

it('hides SQL and stacks from callers, and logs them under the request id', async () => {
  await server.prisma.$executeRaw`ALTER TABLE "Job" RENAME TO "Hidden"`;
  onTestFinished(async () => void (await server.prisma.$executeRaw`ALTER TABLE "Hidden" RENAME TO "Job"`));
  const query = '{ jobs { nodes { id } } }';
  const overHttp = await (await post(query, { 'x-request-id': 'trace-1' })).json();
  for (const answer of [overHttp, await openSocket(server.url, { key: ADMIN_KEY }).request(query)]) {
    expect(answer.errors).toMatchObject([{ extensions: { code: 'INTERNAL_SERVER_ERROR' } }]);
    expect(JSON.stringify(answer)).not.toMatch(/Job|prisma|\.ts|stack/);
  }
  expect(lines.filter(({ requestId }) => requestId === 'trace-1')).toMatchObject([
    { level: 'error', err: { stack: expect.stringContaining('Job') } },
    { level: 'info', status: 200, field: 'jobs', code: 'INTERNAL_SERVER_ERROR', actorId: 'admin-key' },
  ]);
});

it('logs no key, password, cookie or token', async () => {
  const key = await addKey(server, 'VIEWER');
  const person = await addPerson(server, 'logged@example.com', 'VIEWER');
  await key.query('{ me { name } }');
  await person.mutate('passwordChange', { currentPassword: PASSWORD, newPassword: `${PASSWORD} again` });
  await fetch(server.setupLink!);
  await expect.poll(() => lines.map(({ path }) => path)).toContain('/setup/');
  for (const secret of [
    ADMIN_KEY,
    key.secret,
    PASSWORD,
    person.cookie.slice(14, 40),
    tokenOf(server.setupLink!),
  ]) {
    expect(JSON.stringify(lines)).not.toContain(secret);
  }
});

it('counts requests for Prometheus, under labels that callers cannot invent', async () => {
  await post('{ invented: shop { timeZone } }');
  await post('{ invented }');
  await server.fetch('/invented');
  const text = await (await server.fetch('/metrics')).text();
  expect(text).toContain(
    'rungs_http_request_duration_seconds_count{route="/graphql",field="shop",status="200"} 1',
  );
  expect(text).toMatch(/rungs_errors_total\{code="GRAPHQL_VALIDATION_FAILED"\} [1-9]/);
  expect(text).toContain('process_resident_memory_bytes');
  expect(text).not.toContain('invented');
});

describe('security headers', () => {
  it('are on every answer', async () => {
    for (const response of [
      await post('{ __typename }'),
      await fetch(`${server.url}/graphql`),
      await server.fetch('/nothing'),
    ]) {
      expect(Object.fromEntries(response.headers)).toMatchObject({
        'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
        'x-content-type-options': 'nosniff',
        'referrer-policy': 'no-referrer',
        'cache-control': 'no-store',
        'x-request-id': expect.any(String),
      });
    }
  });

  it("allow a page's own inline scripts and no others", () => {
    const policy = pagePolicy('<script src="/a.js"></script><script id="b">start("<p>")\n</script>');
    expect(policy).toContain(`script-src 'self' 'sha256-${hash('sha256', 'start("<p>")\n', 'base64')}';`);
  });
});
