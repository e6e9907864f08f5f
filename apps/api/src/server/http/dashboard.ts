import { existsSync, readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import path from 'node:path';
import { installRoot } from '@rungs/db';
import compression from 'compression';
import express, { type RequestHandler } from 'express';
import { pagePolicy } from './page-policy.ts';

function setHeaders(response: ServerResponse, file: string): void {
  const hashed = file.includes(`${path.sep}_next${path.sep}static${path.sep}`);
  response.setHeader('cache-control', hashed ? 'public, max-age=31536000, immutable' : 'no-cache');
  // Pages are small, and read afresh so that a rebuild cannot leave old hashes. A worker obeys its script's policy.
  response.setHeader(
    'content-security-policy',
    pagePolicy(file.endsWith('.html') ? readFileSync(file, 'utf8') : ''),
  );
}

/** Serves the static export of the admin app. It holds no data, so it needs no key. */
export function serveDashboard(): RequestHandler[] {
  const root = path.join(installRoot(), 'apps/admin/out');
  const missing: RequestHandler = (request, response) => {
    const page = path.join(root, '404.html');
    response.status(404);
    if (request.method === 'GET' && request.headers.accept?.includes('text/html') && existsSync(page)) {
      setHeaders(response, page);
      response.type('html').send(readFileSync(page));
    } else {
      response.json({ errors: [{ message: 'No such route.', extensions: { code: 'NOT_FOUND' } }] });
    }
  };
  return [compression(), express.static(root, { extensions: ['html'], setHeaders }), missing];
}
