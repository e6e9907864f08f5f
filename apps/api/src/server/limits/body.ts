import type { IncomingMessage, ServerResponse } from 'node:http';
import express from 'express';
import { ServiceError } from '../errors/refusal.ts';

export const MAX_BODY_BYTES = 1_000_000;

const parseJson = express.json({ limit: MAX_BODY_BYTES });

const tooLarge = (): ServiceError =>
  new ServiceError('TOO_LARGE', `The request body is over the limit of ${MAX_BODY_BYTES} bytes.`);

/** Undefined unless the body is declared as JSON. */
export function readJsonBody(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  // The parser would first take in the whole of a body that it refuses.
  if (Number(request.headers['content-length']) > MAX_BODY_BYTES) return Promise.reject(tooLarge());
  return new Promise((resolve, reject) => {
    parseJson(request, response, (error?: unknown) => {
      if (!(error instanceof Error)) resolve('body' in request ? request.body : undefined);
      else reject('limit' in error ? tooLarge() : error);
    });
  });
}
