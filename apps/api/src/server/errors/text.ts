import { type FieldPath, refusal } from './refusal.ts';

function findUnstorable(value: unknown): string[] | null {
  if (typeof value === 'string') return value.includes('\0') || !value.isWellFormed() ? [] : null;
  if (typeof value !== 'object' || value === null) return null;
  for (const [key, inner] of Object.entries(value)) {
    const path = findUnstorable(inner);
    if (path) return [key, ...path];
  }
  return null;
}

/** PostgreSQL cannot store a NUL, and half a surrogate pair would come back changed. */
export function refuseUnstorableText(args: object): void {
  const path = findUnstorable(args);
  if (path) throw refusal('INVALID', path, `${path.join('.')} holds a NUL or a broken Unicode character.`);
}

/** Trims text that must not be blank, and refuses it past `maxLength`. */
export function requiredText(text: string, field: FieldPath, maxLength: number): string {
  const name = String(field.at(-1));
  const trimmed = text.trim();
  if (trimmed === '') throw refusal('INVALID', field, `${name} must not be blank.`);
  if (trimmed.length > maxLength) {
    throw refusal('INVALID', field, `${name} must be at most ${maxLength} characters long.`);
  }
  return trimmed;
}

/** Prisma's `contains` passes its text to LIKE as a pattern. */
export function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}
