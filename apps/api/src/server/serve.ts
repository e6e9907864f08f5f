import type { Server } from 'node:http';
import type { GraphQLSchema } from 'graphql';
import { startApollo } from './gateway/apollo.ts';
import type { Gateway } from './gateway/gateway.ts';
import { createHttpApp } from './http/http-app.ts';
import { drain } from './http/listen.ts';
import { admission } from './limits/admit.ts';
import type { Services } from './runtime/context.ts';
import type { Authenticate, Route } from './runtime/feature.ts';
import type { Outage } from './runtime/outage.ts';
import { serveSubscriptions } from './sockets/subscriptions.ts';

export interface Site {
  readonly schema: GraphQLSchema;
  readonly routes: readonly Route[];
  readonly authenticate: Authenticate;
}

/** Takes over a listening server, and puts its draining on `cleanup`. */
export async function serve(
  server: Server,
  { schema, routes, authenticate }: Site,
  { services, outage }: { services: Services; outage: Outage },
  cleanup: AsyncDisposableStack,
): Promise<void> {
  const gateway: Gateway = {
    services,
    schema,
    authenticate,
    outage,
    admit: admission(schema, services.settings),
  };
  const apollo = cleanup.adopt(await startApollo(gateway), (started) => started.stop());
  server.removeAllListeners('request').on('request', createHttpApp(gateway, apollo, routes));
  cleanup.defer(() => drain(server));
  cleanup.defer(serveSubscriptions(server, gateway));
}
