import { createHash, timingSafeEqual } from 'node:crypto';
import type { Authenticate } from '../server/feature.ts';
import { ServiceError } from '../server/refusal.ts';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

export const authenticate: Authenticate = ({ settings }, headers) => {
  const key = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (key && settings.RUNGS_ADMIN_KEY && timingSafeEqual(digest(key), digest(settings.RUNGS_ADMIN_KEY))) {
    return Promise.resolve({ kind: 'API_KEY', id: 'admin-key', name: 'RUNGS_ADMIN_KEY', role: 'ADMIN' });
  }
  return Promise.reject(
    new ServiceError('UNAUTHENTICATED', 'Send a valid API key as "Authorization: Bearer KEY".'),
  );
};
