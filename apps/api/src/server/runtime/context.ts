import type { LookupAddress } from 'node:dns';
import type { Database, Prisma, PrismaClient } from '@rungs/db';
import type { Logger } from 'pino';
import type { Changes } from './changes.ts';
import type { Caller } from './fair-threads.ts';
import type { Queues } from './queues.ts';
import type { Role } from './roles.ts';
import type { Settings } from './settings.ts';
import type { Solver } from './solver.ts';

/** What one process holds. Tests run several side by side, so nothing here is a module-level singleton. */
export interface Services {
  readonly settings: Settings;
  readonly prisma: PrismaClient;
  readonly pool: Database['pool'];
  readonly logger: Logger;
  readonly solver: Solver;
  readonly queues: Queues;
  readonly changes: Changes;
  readonly now: () => Date;
  readonly resolveHost: (host: string) => Promise<LookupAddress[]>;
  readonly processCache: Map<unknown, unknown>;
}

export interface Actor {
  readonly kind: 'PERSON' | 'API_KEY' | 'SYSTEM';
  readonly id: string;
  readonly name: string;
  readonly role: Role;
  /** For a person: the session in use. */
  readonly sessionId?: string;
  /** For a key with a rate limit of its own. */
  readonly requestsPerSecond?: number;
}

/** The services, on behalf of one actor, for one request or job. */
export interface Context extends Services {
  readonly actor: Actor;
  readonly caller: Caller;
  readonly requestCache: Map<unknown, unknown>;
}

export type Transaction = Prisma.TransactionClient;

export const SYSTEM_ACTOR: Actor = { kind: 'SYSTEM', id: 'system', name: 'Rungs', role: 'ADMIN' };

/** Without a `caller` it is for work in the background, which takes its turns apart from the actor's requests. */
export function contextFor(
  services: Services,
  actor: Actor,
  caller: Caller = { id: `jobs of ${actor.id}` },
): Context {
  return { ...services, actor, caller, solver: services.solver.for(caller), requestCache: new Map() };
}

function cached<Value>(cache: Map<unknown, unknown>, key: unknown, create: () => Value): Value {
  if (!cache.has(key)) cache.set(key, create());
  return cache.get(key) as Value;
}

/** A feature's own state, made once a process. */
export function perProcess<Value>(create: (services: Services) => Value): (services: Services) => Value {
  return (services) => cached(services.processCache, create, () => create(services));
}

/** State made once a request. */
export function perRequest<Value>(create: (context: Context) => Value): (context: Context) => Value {
  return (context) => cached(context.requestCache, create, () => create(context));
}
