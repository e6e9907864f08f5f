import { hash } from 'node:crypto';

const INLINE_SCRIPT = /<script\b[^>]*>([\s\S]*?)<\/script>/gi;

/** The Content-Security-Policy of an exported page. Next writes inline scripts into it, which are allowed by hash. */
export function pagePolicy(html: string): string {
  const scripts = [...html.matchAll(INLINE_SCRIPT)].flatMap(([, script]) => (script ? [script] : []));
  const hashes = new Set(scripts.map((script) => `'sha256-${hash('sha256', script, 'base64')}'`));
  return [
    "default-src 'self'",
    ["script-src 'self'", ...hashes].join(' '),
    // Mantine, the charts and GraphiQL's editor all write styles as they run.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}
