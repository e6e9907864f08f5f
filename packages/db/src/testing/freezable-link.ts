import { once } from 'node:events';
import net from 'node:net';

/** A relay to the database at `url` that can stop passing bytes without closing anything, like a broken network. */
export async function freezableLink(url: string) {
  const target = new URL(url);
  const sockets = new Set<net.Socket>();
  const link = { frozen: false };
  const relay = (from: net.Socket, to: net.Socket) => {
    sockets.add(from);
    from.on('data', (bytes) => link.frozen || to.write(bytes));
    from.on('error', () => undefined).on('close', () => to.destroy());
  };
  const server = net.createServer((client) => {
    const database = net.connect(Number(target.port), target.hostname);
    relay(client, database);
    relay(database, client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(link, {
    url: Object.assign(new URL(url), { port: (server.address() as net.AddressInfo).port }).href,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  });
}
