import path from 'node:path';
import { installRoot } from '@rungs/db';
import express, { type RequestHandler } from 'express';

/** Serves the static export of the admin app. It holds no data, so it needs no key. */
export function serveDashboard(): RequestHandler[] {
  const root = path.join(installRoot(), 'apps/admin/out');
  const pages = express.static(root, {
    extensions: ['html'],
    setHeaders: (response, file) => {
      const hashed = file.includes(`${path.sep}_next${path.sep}static${path.sep}`);
      response.setHeader('cache-control', hashed ? 'public, max-age=31536000, immutable' : 'no-cache');
    },
  });
  const missing: RequestHandler = (request, response) => {
    const plain = (): void =>
      void response.json({ errors: [{ message: 'No such route.', extensions: { code: 'NOT_FOUND' } }] });
    response.status(404);
    if (request.method !== 'GET' || !request.headers.accept?.includes('text/html')) return plain();
    response.sendFile('404.html', { root }, (error: Error | undefined) => {
      if (error && !response.headersSent) plain();
    });
  };
  return [pages, missing];
}
