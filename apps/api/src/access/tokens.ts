import { hash, randomBytes } from 'node:crypto';

/** 256 random bits as 43 characters that are safe in a URL or a header. */
export function newToken(): string {
  return randomBytes(32).toString('base64url');
}

/** What is stored in a token's place. Tokens cannot be guessed, so unlike passwords they need no slow hash. */
export function hashToken(token: string): string {
  return hash('sha256', token, 'base64url');
}

const LINK_MILLISECONDS = 7 * 24 * 3600 * 1000;

/** When a set-up or invitation link made now stops working. */
export function linkExpiry(now: Date): Date {
  return new Date(now.getTime() + LINK_MILLISECONDS);
}
