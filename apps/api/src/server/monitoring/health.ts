import type { PublicRoute } from '../runtime/feature.ts';

const PROBE = { method: 'get', roles: 'public', withoutDatabase: true } as const;

const running: PublicRoute['handle'] = (_request, response) => {
  response.json({ status: 'running' });
  return Promise.resolve();
};

const ready: PublicRoute['handle'] = (_request, response, { changes }) => {
  if (changes.listening) response.json({ status: 'ready' });
  else response.status(503).json({ status: 'unavailable', reason: 'The database cannot be reached.' });
  return Promise.resolve();
};

export const healthRoutes: PublicRoute[] = [
  { ...PROBE, path: '/healthz', handle: running },
  { ...PROBE, path: '/readyz', handle: ready },
];
