import { describe, expect, it } from 'vitest';
import { useTestServer } from '../testing/server.ts';
import { isPublicAddress } from './targets.ts';
import { startReceiver } from './testing/receiver.ts';

// Addresses other than loopback appear only as text given to a pure function, so nothing can connect to them.
it('tells public addresses from all others', () => {
  const special =
    `0.0.0.0 10.1.2.3 100.64.0.1 127.8.8.8 169.254.1.1 172.31.0.1 192.168.0.1 198.18.0.1 224.0.0.1
    255.255.255.255 :: ::1 ::a00:1 ::ffff:10.0.0.1 ::ffff:7f00:1 64:ff9b::a00:1 2001::1 2002:a00:1::1 fc00::1 fd12::1
    fe80::1 fe80::1%eth0 fec0::1 ff02::1 nonsense`.split(/\s+/);
  expect(special.filter(isPublicAddress)).toEqual([]);
  const open = ['11.0.0.1', '172.32.0.1', '::ffff:11.0.0.1', '2a00::1'];
  expect(open.filter(isPublicAddress)).toEqual(open);
});

describe('a server that allows no private targets', () => {
  const onLoopback = new Set(['inside.test']);
  const server = useTestServer({
    resolveHost: async (host) => {
      if (!onLoopback.has(host)) throw new Error('unknown host');
      return [{ address: '127.0.0.1', family: 4 }];
    },
  });

  it('refuses them at registration, however they are spelled', async () => {
    const { port } = await startReceiver();
    const hosts = [
      '127.0.0.1',
      '2130706433',
      '0x7f.1',
      '[::ffff:127.0.0.1]',
      'localhost',
      'a.LOCALHOST.',
      'inside.test',
    ];
    for (const host of hosts) {
      const { userErrors } = await server.attempt('webhookEndpointCreate', {
        url: `http://${host}:${port}/`,
      });
      expect(userErrors, host).toEqual([
        { code: 'INVALID', field: ['input', 'url'], message: expect.stringContaining('private') },
      ]);
    }
  });

  it('refuses what is not a plain web address', async () => {
    for (const url of ['', 'hooks.test/path', 'ftp://hooks.test/', 'https://me:pw@hooks.test/']) {
      expect((await server.attempt('webhookEndpointCreate', { url })).userErrors, url).toMatchObject([
        { field: ['input', 'url'] },
      ]);
    }
  });

  it('refuses a name that turns private after registration, and an edit to a private one', async () => {
    const receiver = await startReceiver();
    const input = { url: `http://turncoat.test:${receiver.port}/` };
    const endpointId = (await server.mutate('webhookEndpointCreate', input, 'endpoint { id }')).endpoint.id;
    const edit = await server.attempt('webhookEndpointUpdate', { endpointId, url: receiver.url });
    expect(edit.userErrors).toMatchObject([{ code: 'INVALID' }]);

    onLoopback.add('turncoat.test');
    await server.mutate('webhookEndpointPing', { endpointId });
    await expect
      .poll(() => server.prisma.webhookAttempt.findFirst({ where: { delivery: { endpointId } } }), {
        timeout: 60_000,
      })
      .toMatchObject({ status: null, error: expect.stringContaining('private') });
    expect(receiver.received).toEqual([]);
  });
});
