import { createHash } from 'node:crypto';
import type { Prisma } from '@rungs/db';

/** Prisma's Json type takes no interfaces, and GraphQL inputs are class instances. */
export function toJson(value: object): Prisma.InputJsonObject {
  return JSON.parse(JSON.stringify(value)) as Prisma.InputJsonObject;
}

function sortedWithoutNulls(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value).filter(([, inner]) => inner != null);
  return Object.fromEntries(entries.sort(([left], [right]) => (left < right ? -1 : 1)));
}

/** Equal for values that differ only in key order, or in null against absent. */
export function fingerprint(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value, sortedWithoutNulls)).digest('base64url');
}
