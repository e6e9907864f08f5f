import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** Stands between a server and its test database, to play a database that refuses or hangs. */
export async function startDatabaseProxy(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const sockets = new Set<Socket>();
  let mode: 'pass' | 'refuse' | 'hang' = 'pass';
  const track = (socket: Socket) => {
    sockets.add(socket);
    return socket.on('error', () => undefined).on('close', () => sockets.delete(socket));
  };
  const server = createServer((client) => {
    track(client);
    if (mode === 'refuse') client.resetAndDestroy();
    if (mode === 'pass') client.pipe(track(connect(Number(target.port), target.hostname))).pipe(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = new URL(target);
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  function become(next: typeof mode) {
    mode = next;
    // Connections that hang stay so for good, as after a failover.
    if (next === 'hang') for (const socket of sockets) socket.unpipe().pause();
    if (next === 'refuse') for (const socket of sockets) socket.destroy();
  }
  return { url: url.href, become, stop: () => (become('refuse'), void server.close()) };
}
