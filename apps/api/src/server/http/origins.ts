import type { IncomingHttpHeaders } from 'node:http';
import { ServiceError } from '../errors/refusal.ts';
import type { Settings } from '../runtime/settings.ts';

/** Browsers set these headers and pages cannot. A request with neither is a program's, or a plain read. */
function isSameOrigin(headers: IncomingHttpHeaders, { RUNGS_PUBLIC_URL }: Settings): boolean {
  const { origin, 'sec-fetch-site': site } = headers;
  if (site !== undefined) return site === 'same-origin' || site === 'none';
  if (origin === undefined || origin === RUNGS_PUBLIC_URL) return true;
  const host = URL.parse(origin)?.host;
  return host !== undefined && (host === headers.host || host === headers['x-forwarded-host']);
}

/** The guard against cross-site request forgery, for whatever reads or sets the session cookie. */
export function requireSameOrigin(headers: IncomingHttpHeaders, settings: Settings): void {
  if (isSameOrigin(headers, settings)) return;
  throw new ServiceError(
    'FORBIDDEN',
    'A session works only from the dashboard. Other sites use an API key; behind a proxy, set RUNGS_PUBLIC_URL.',
  );
}

/** Whether the browser reached us over HTTPS, which a proxy in front has ended. */
export function cameOverHttps(headers: IncomingHttpHeaders): boolean {
  return String(headers.origin ?? headers['x-forwarded-proto']).startsWith('https');
}
