import type { IncomingMessage, ServerResponse } from 'node:http';
import cors from 'cors';
import helmet from 'helmet';
import type { Settings } from '../runtime/settings.ts';

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

const PREFLIGHT_SECONDS = 7200;

const secure = helmet({
  // For answers that are data. The dashboard's pages replace it with their own.
  contentSecurityPolicy: {
    useDefaults: false,
    directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
  },
  // The shop's other hosts are not ours to pin.
  strictTransportSecurity: { includeSubDomains: false },
  xFrameOptions: { action: 'deny' },
  // Browsers ignore these over plain HTTP, and say so in the console.
  crossOriginOpenerPolicy: false,
  originAgentCluster: false,
  // For browsers and plug-ins that are gone.
  xDownloadOptions: false,
  xPermittedCrossDomainPolicies: false,
  xXssProtection: false,
  xDnsPrefetchControl: false,
});

/** Sets the security headers, and lets the listed origins call the API with a key. Cookies never cross origins. */
export function commonHeaders({ RUNGS_CORS_ORIGINS: origins }: Settings): Middleware {
  const share = cors({
    origin: origins.includes('*') ? '*' : origins,
    methods: ['GET', 'POST'],
    exposedHeaders: ['x-request-id', 'retry-after', 'content-disposition'],
    maxAge: PREFLIGHT_SECONDS,
  });
  return (request, response, next) => {
    response.setHeader('cache-control', 'no-store');
    secure(request, response, () =>
      request.headers.origin === undefined ? next() : share(request, response, next),
    );
  };
}
