import type { IncomingHttpHeaders } from 'node:http';
import type { Request, Response } from 'express';
import type { ClassType } from 'type-graphql';
import type { Actor, Context, Services } from './context.ts';
import type { Queue } from './queues.ts';
import type { Role } from './roles.ts';

interface RoutePlace {
  readonly method: 'get' | 'post' | 'all';
  /** In Express's syntax. The body is left unread. */
  readonly path: string;
  /** Answers even while the database is away. */
  readonly withoutDatabase?: boolean;
}

export interface GuardedRoute extends RoutePlace {
  readonly roles: readonly Role[];
  readonly handle: (request: Request, response: Response, context: Context) => Promise<void>;
}

export interface PublicRoute extends RoutePlace {
  readonly roles: 'public';
  readonly handle: (request: Request, response: Response, services: Services) => Promise<void>;
}

export type Route = GuardedRoute | PublicRoute;

export interface Duties {
  /** Answer HTTP requests. */
  readonly serve: boolean;
  /** Work off queues. */
  readonly work: boolean;
}

/** All that the server knows about a feature. */
export interface Feature {
  readonly resolvers?: readonly ClassType[];
  readonly routes?: readonly Route[];
  readonly queues?: readonly Queue[];
  /** Runs after migrations and before the first request. It may return what to do at shutdown. */
  readonly start?: (services: Services, duties: Duties) => Promise<(() => Promise<void>) | undefined>;
}

/** Announced through `Changes` when a key, a session or a role may have ended. */
export const ACCESS_TOPIC = 'access';

/** Throws an UNAUTHENTICATED ServiceError for a stranger. */
export type Authenticate = (services: Services, headers: IncomingHttpHeaders) => Promise<Actor>;
