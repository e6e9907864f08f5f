import type { PublicRoute } from './feature.ts';

export const healthRoutes: PublicRoute[] = [
  {
    method: 'get',
    path: '/healthz',
    roles: 'public',
    withoutDatabase: true,
    handle: (_request, response) => Promise.resolve(void response.json({ status: 'running' })),
  },
  {
    method: 'get',
    path: '/readyz',
    roles: 'public',
    withoutDatabase: true,
    handle: (_request, response, { changes }) => {
      if (changes.listening) response.json({ status: 'ready' });
      else response.status(503).json({ status: 'unavailable', reason: 'The database cannot be reached.' });
      return Promise.resolve();
    },
  },
];
