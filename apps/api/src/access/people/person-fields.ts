import { z } from 'zod';
import { type FieldPath, refusal } from '../../server/errors/refusal.ts';
import { requiredText } from '../../server/errors/text.ts';
import type { Role } from '../../server/runtime/roles.ts';
import { hashPassword } from '../password-hashes.ts';

const MAX_NAME_LENGTH = 200;
const MAX_EMAIL_LENGTH = 254;
const PASSWORD_LENGTH = { min: 8, max: 128 };
const ROLES_OF_PEOPLE: readonly Role[] = ['ADMIN', 'MERCHANDISER', 'VIEWER'];

export const normalEmail = (text: string): string => text.trim().toLowerCase();

export const checkedName = (text: string): string => requiredText(text, ['name'], MAX_NAME_LENGTH);

/** The same test as better-auth's at sign-in, so that every account can sign in. */
export function checkedEmail(text: string, field: FieldPath): string {
  const email = normalEmail(requiredText(text, field, MAX_EMAIL_LENGTH));
  if (z.email().safeParse(email).success) return email;
  throw refusal('INVALID', field, 'email must be an address such as name@example.com.');
}

export function checkedRole(role: Role): Role {
  if (ROLES_OF_PEOPLE.includes(role)) return role;
  throw refusal(
    'INVALID',
    ['input', 'role'],
    `role must be ADMIN, MERCHANDISER or VIEWER; ${role} is for API keys.`,
  );
}

export async function hashNewPassword(password: string, field: FieldPath): Promise<string> {
  const { min, max } = PASSWORD_LENGTH;
  if (password.length < min || password.length > max) {
    throw refusal('INVALID', field, `${String(field.at(-1))} must be from ${min} to ${max} characters long.`);
  }
  return hashPassword(password);
}
