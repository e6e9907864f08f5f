import { expect, it, onTestFinished, vi } from 'vitest';
import { clientFor } from '../../testing/client.ts';
import { startTestServer, useTestServer } from '../../testing/server.ts';
import { openSocket } from '../../testing/socket.ts';
import { addKey, addPerson } from '../testing/browser.ts';

const server = useTestServer({ work: false });
const PING = '{ __typename }';

it('stores no secret, and asks the database about a key only once', async () => {
  const key = await addKey(server, 'STOREFRONT');
  const stored = [await server.prisma.apiKey.findMany(), await server.prisma.auditEntry.findMany()];
  expect(JSON.stringify(stored)).not.toContain(key.secret.slice(12));

  await key.query(PING);
  await expect
    .poll(async () => (await server.query('{ apiKeys { nodes { id prefix lastUsedAt } } }')).apiKeys.nodes, {
      timeout: 30_000,
    })
    .toContainEqual({ id: key.id, prefix: key.secret.slice(0, 10), lastUsedAt: expect.any(String) });
  const acquired = vi.fn();
  server.services.pool.on('acquire', acquired);
  await key.query(PING);
  expect(acquired).not.toHaveBeenCalled();
});

it('carries a revocation and a change of role to another process, and ends their sockets', async () => {
  const other = await startTestServer({ work: false, env: { DATABASE_URL: server.databaseUrl } });
  onTestFinished(() => other.stop());
  const [key, bystander] = [await addKey(server, 'VIEWER'), await addKey(server, 'VIEWER')];
  const person = await addPerson(server, 'demoted@example.com', 'MERCHANDISER');
  const sockets = [
    { key: key.secret },
    { headers: { cookie: person.cookie } },
    { key: bystander.secret },
  ].map((who) => openSocket(other.url, who));
  for (const socket of sockets) expect(await socket.request(PING)).toHaveProperty('data');
  await key.query(PING);

  const revoked = await server.mutate('apiKeyRevoke', { apiKeyId: key.id }, 'secret apiKey { revokedAt }');
  expect(revoked).toMatchObject({ secret: null, apiKey: { revokedAt: expect.any(String) } });
  expect((await key.request(PING)).status).toBe(401);
  expect(await sockets[0]!.closed).toBe(4403);
  expect((await clientFor(other.url, key.secret).request(PING)).status).toBe(401);

  await server.mutate('personRoleSet', { personId: person.id, role: 'VIEWER' });
  expect(await sockets[1]!.closed).toBe(4403);
  expect(await sockets[2]!.request(PING)).toHaveProperty('data');
});

it('names the field at fault', async () => {
  const problem = async (name: string, input: object) =>
    (await server.attempt(name, input)).userErrors[0].field[1];
  expect(await problem('apiKeyCreate', { name: ' ', role: 'VIEWER' })).toBe('name');
  expect(await problem('apiKeyCreate', { name: 'a', role: 'VIEWER', requestsPerSecond: 0 })).toBe(
    'requestsPerSecond',
  );
  expect(await problem('apiKeyRevoke', { apiKeyId: 'unknown' })).toBe('apiKeyId');
});
