import { startEmbedded } from '@rungs/db';
import { authenticate } from './access/authenticate.ts';
import { createSetupPath } from './access/people/setup.ts';
import { features, routes, schema } from './features.ts';
import { drain, listen } from './server/http/listen.ts';
import type { Services } from './server/runtime/context.ts';
import type { Duties } from './server/runtime/feature.ts';
import { Outage } from './server/runtime/outage.ts';
import { openServices, type ServiceOptions } from './server/runtime/services.ts';
import type { Settings } from './server/runtime/settings.ts';
import { serve } from './server/serve.ts';

export type StartOptions = Duties & Pick<ServiceOptions, 'now' | 'resolveHost' | 'logStream'>;

export interface RunningRungs {
  /** Null for a process that only works off queues. */
  readonly url: string | null;
  /** Creates the first admin; null once there is one. */
  readonly setupLink: string | null;
  readonly services: Services;
  /** Drains requests and jobs, then closes everything. */
  stop(): Promise<void>;
}

export async function startRungs(settings: Settings, options: StartOptions): Promise<RunningRungs> {
  const cleanup = new AsyncDisposableStack();
  try {
    const http = options.serve ? await listen(settings) : null;
    if (http) cleanup.defer(() => drain(http.server));

    const databaseUrl =
      settings.DATABASE_URL ??
      cleanup.adopt(await startEmbedded(settings.RUNGS_DATA_DIR), (db) => db.stop()).url;
    const queues = features.flatMap((feature) => feature.queues ?? []);
    const services = await openServices(settings, { ...options, databaseUrl, queues }, cleanup);
    const outage = cleanup.adopt(new Outage(services), (watching) => watching.stop());
    for (const feature of features) {
      const stopFeature = await feature.start?.(services, options);
      if (stopFeature) cleanup.defer(stopFeature);
    }
    if (options.work) {
      for (const queue of queues) await services.queues.work(services, queue);
      cleanup.defer(() => services.queues.stop());
    }
    if (http)
      await serve(http.server, { schema: schema(), routes, authenticate }, { services, outage }, cleanup);
    const setupPath = http && (await createSetupPath(services));
    const setupLink = setupPath && (settings.RUNGS_PUBLIC_URL ?? http.url) + setupPath;
    return { url: http?.url ?? null, setupLink, services, stop: () => cleanup.disposeAsync() };
  } catch (error) {
    await cleanup.disposeAsync();
    throw error;
  }
}
