import type { Server } from 'node:http';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import type { Gateway } from '../gateway/gateway.ts';
import { MAX_BODY_BYTES } from '../limits/body.ts';
import { metricsOf } from '../monitoring/metrics.ts';
import { ACCESS_TOPIC } from '../runtime/feature.ts';
import { type Connection, recheck } from './connection.ts';
import { protocol } from './protocol.ts';

// Nothing announces a session that simply expires.
const RECHECK_MILLISECONDS = 60_000;
const GOODBYE_MILLISECONDS = 1000;

/** Serves graphql-ws at /graphql, and returns what stops it. */
export function serveSubscriptions(server: Server, gateway: Gateway): () => Promise<void> {
  const { changes, logger } = gateway.services;
  const connections = new Map<object, Connection>();
  const sockets = new WebSocketServer({ server, path: '/graphql', maxPayload: MAX_BODY_BYTES });
  const running = useServer({ ...protocol(gateway, connections), isProd: true }, sockets);

  const { sockets: gauge } = metricsOf(gateway.services);
  sockets.on('connection', (socket) => {
    gauge.inc();
    socket.once('close', () => gauge.dec());
    // ws has already closed the socket with the right code; graphql-ws would print a stack among the JSON logs.
    socket
      .removeAllListeners('error')
      .on('error', (error) => logger.info({ reason: error.message }, 'bad WebSocket frame'));
  });

  // Deferred, so that the caches which listen for the same change are emptied first.
  const recheckAll = (): void =>
    queueMicrotask(() => {
      const groups = Map.groupBy(connections.values(), ({ actor }) => actor.sessionId ?? actor.id);
      for (const group of groups.values()) void recheck(gateway, group);
    });
  const timer = setInterval(recheckAll, RECHECK_MILLISECONDS);
  const stopListening = [changes.on(ACCESS_TOPIC, recheckAll), changes.onGap(recheckAll)];

  return async () => {
    clearInterval(timer);
    for (const stop of stopListening) stop();
    const deadline = setTimeout(
      () => sockets.clients.forEach((socket) => socket.terminate()),
      GOODBYE_MILLISECONDS,
    );
    await running.dispose();
    clearTimeout(deadline);
  };
}
