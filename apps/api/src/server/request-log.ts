import { randomUUID } from 'node:crypto';
import type { Request, Response } from 'express';
import type { Services } from './context.ts';

const USABLE_REQUEST_ID = /^[\w.-]{1,64}$/;

/** Gives the request an id, logs its end, and returns the services with a logger that carries the id. */
export function traceRequest(services: Services, request: Request, response: Response): Services {
  const given = request.headers['x-request-id'];
  const requestId = typeof given === 'string' && USABLE_REQUEST_ID.test(given) ? given : randomUUID();
  const logger = services.logger.child({ requestId });
  const started = performance.now();
  // The path alone: a query string may hold a token.
  const { method, path } = request;
  response.setHeader('x-request-id', requestId);
  response.once('finish', () => {
    const status = response.statusCode;
    const milliseconds = Math.round(performance.now() - started);
    logger[status < 400 ? 'debug' : 'info']({ method, path, status, milliseconds }, 'request');
  });
  return { ...services, logger };
}
