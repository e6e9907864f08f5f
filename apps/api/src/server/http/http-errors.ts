import type { ServerResponse } from 'node:http';
import { type PublicError, toPublicError } from '../errors/public-error.ts';
import { RateLimited } from '../limits/rate.ts';
import { traceOf } from '../monitoring/request-log.ts';
import type { Services } from '../runtime/context.ts';

/** Express's body parser and router mark their errors with a 4xx status. */
function malformedRequest(error: unknown): PublicError | null {
  if (!(error instanceof Error) || !('statusCode' in error) || typeof error.statusCode !== 'number')
    return null;
  return error.statusCode < 500
    ? { status: error.statusCode, code: 'BAD_REQUEST', message: error.message }
    : null;
}

/** Every route fails in GraphQL's shape, so that a client needs one error reader. */
export function sendError(response: ServerResponse, error: unknown, traced: Services): void {
  const { status, code, message, problems } = malformedRequest(error) ?? toPublicError(error, traced.logger);
  traceOf(traced).code = code;
  // Half a download must not pass for a whole one.
  if (response.headersSent) return void response.destroy();
  if (status === 401) response.setHeader('www-authenticate', 'Bearer');
  if (status === 503) response.setHeader('retry-after', 1);
  if (error instanceof RateLimited) response.setHeader('retry-after', error.retryAfterSeconds);
  response.removeHeader('content-disposition');
  response.statusCode = status;
  response.setHeader('content-type', 'application/json; charset=utf-8');
  response.end(JSON.stringify({ errors: [{ message, extensions: { code, problems } }] }));
}
