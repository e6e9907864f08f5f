import type { Response } from 'express';
import type { Logger } from 'pino';
import { type PublicError, toPublicError } from './public-error.ts';

/** Express's body parser and router mark their errors with a 4xx status. */
function malformedRequest(error: unknown): PublicError | null {
  if (!(error instanceof Error) || !('statusCode' in error) || typeof error.statusCode !== 'number')
    return null;
  if (error.statusCode >= 500) return null;
  if (error.statusCode !== 413)
    return { status: error.statusCode, code: 'BAD_REQUEST', message: error.message };
  const limit = 'limit' in error ? ` of ${String(error.limit)} bytes` : '';
  return { status: 413, code: 'TOO_LARGE', message: `The request body is over the limit${limit}.` };
}

/** Every route fails in GraphQL's shape, so that a client needs one error reader. */
export function sendError(response: Response, error: unknown, logger: Logger): void {
  const { status, code, message, problems } = malformedRequest(error) ?? toPublicError(error, logger);
  // Half a download must not pass for a whole one.
  if (response.headersSent) return void response.destroy();
  response.status(status).json({ errors: [{ message, extensions: { code, problems } }] });
}
