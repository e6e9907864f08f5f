import { lookup } from 'node:dns/promises';
import { migrate, openDatabase } from '@rungs/db';
import type { DestinationStream } from 'pino';
import { Changes } from './changes.ts';
import type { Services } from './context.ts';
import type { Duties } from './feature.ts';
import { createLogger } from './logger.ts';
import { type Queue, Queues } from './queues.ts';
import type { Settings } from './settings.ts';
import { Solver } from './solver.ts';

export interface ServiceOptions extends Duties {
  readonly databaseUrl: string;
  readonly queues: readonly Queue[];
  readonly now?: () => Date;
  readonly resolveHost?: Services['resolveHost'];
  readonly logStream?: DestinationStream;
}

/** Opens everything a process needs, and puts the closing of each part on `cleanup`. */
export async function openServices(
  settings: Settings,
  options: ServiceOptions,
  cleanup: AsyncDisposableStack,
): Promise<Services> {
  const {
    databaseUrl,
    now = () => new Date(),
    resolveHost = (host: string) => lookup(host, { all: true }),
  } = options;
  const logger = createLogger(settings, options.logStream);
  await migrate(databaseUrl);

  const database = openDatabase(databaseUrl, { poolSize: settings.RUNGS_DATABASE_POOL_SIZE });
  cleanup.defer(() => database.close());
  const solver = Solver.start(settings);
  cleanup.defer(() => solver.stop());
  const changes = new Changes(databaseUrl, logger);
  cleanup.defer(() => changes.stop());
  await changes.start();
  const queues = new Queues(databaseUrl, options.work, logger);
  cleanup.defer(() => queues.stop());
  await queues.start(options.queues);

  const { prisma, pool } = database;
  return {
    settings,
    prisma,
    pool,
    logger,
    solver,
    queues,
    changes,
    now,
    resolveHost,
    processCache: new Map(),
  };
}
