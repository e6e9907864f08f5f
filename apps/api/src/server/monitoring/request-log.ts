import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Services } from '../runtime/context.ts';
import { metricsOf } from './metrics.ts';

const USABLE_REQUEST_ID = /^[\w.-]{1,64}$/;
const SLOW_MILLISECONDS = 1000;
const MAX_PATH_LENGTH = 200;

/** What is learned about a request on its way, for its line in the log. Never its arguments, which may be secrets. */
export interface Trace {
  /** The route's pattern, of which there are few, unlike paths. */
  route: string;
  actorId?: string;
  operation?: string;
  /** The first root field. */
  field?: string;
  /** Of the first error. */
  code?: string;
}

interface Traced extends Services {
  readonly trace?: Trace;
}

export function traceOf(services: Traced): Trace {
  return services.trace ?? { route: '' };
}

/** Gives the request an id, logs and counts its end, and returns the services with a logger that carries the id. */
export function traceRequest(services: Services, request: IncomingMessage, response: ServerResponse): Traced {
  const given = request.headers['x-request-id'];
  const requestId = typeof given === 'string' && USABLE_REQUEST_ID.test(given) ? given : randomUUID();
  const logger = services.logger.child({ requestId });
  const trace: Trace = { route: 'dashboard' };
  const started = performance.now();
  // The path alone: a query string may hold a token.
  const path = request.url?.split('?', 1)[0]?.slice(0, MAX_PATH_LENGTH);
  response.setHeader('x-request-id', requestId);
  response.once('finish', () => {
    const { method } = request;
    const status = response.statusCode;
    const elapsed = performance.now() - started;
    metricsOf(services).countRequest(trace, status, elapsed / 1000);
    // Reads that went well are too many to log, unless the caller is tracing them.
    const reads = trace.operation ? trace.operation === 'query' : method !== 'POST';
    const routine =
      reads && status < 400 && !trace.code && elapsed < SLOW_MILLISECONDS && given === undefined;
    logger[routine ? 'debug' : 'info'](
      { method, path, status, milliseconds: Math.round(elapsed), ...trace },
      'request',
    );
  });
  return { ...services, logger, trace };
}
