import type { Person } from '@rungs/db';
import { inTransaction } from '../../server/database/transaction.ts';
import { refusal } from '../../server/errors/refusal.ts';
import type { Services, Transaction } from '../../server/runtime/context.ts';
import { beginAccessChange } from '../change-access.ts';
import { hashToken, linkExpiry, newToken } from '../tokens.ts';
import { addPerson } from './people-service.ts';
import { checkedEmail, checkedName, hashNewPassword } from './person-fields.ts';

async function hasAdmin(db: Transaction): Promise<boolean> {
  return (await db.person.count({ where: { role: 'ADMIN' } })) > 0;
}

/** The path of a new one-time link; null once there is an admin. The links of other processes stay valid. */
export async function createSetupPath({ prisma, now }: Services): Promise<string | null> {
  if (await hasAdmin(prisma)) return null;
  const token = newToken();
  await prisma.setupLink.deleteMany({ where: { expiresAt: { lte: now() } } });
  await prisma.setupLink.create({ data: { tokenHash: hashToken(token), expiresAt: linkExpiry(now()) } });
  return `/setup/?token=${token}`;
}

async function requireSetupLink(db: Transaction, token: string, now: Date): Promise<void> {
  if (await hasAdmin(db)) {
    throw refusal(
      'CONFLICT',
      ['token'],
      'This link has been used: Rungs has its first admin. Sign in instead.',
    );
  }
  if (!(await db.setupLink.findUnique({ where: { tokenHash: hashToken(token), expiresAt: { gt: now } } }))) {
    throw refusal(
      'NOT_FOUND',
      ['token'],
      'This link is incomplete or has expired. Rungs prints a new one when it starts.',
    );
  }
}

export async function createFirstAdmin(
  services: Services,
  form: Record<'token' | 'name' | 'email' | 'password', string>,
): Promise<Person> {
  // Also checked before the slow hash, so that strangers cannot make the server compute it.
  await requireSetupLink(services.prisma, form.token, services.now());
  const name = checkedName(form.name);
  const email = checkedEmail(form.email, ['email']);
  const passwordHash = await hashNewPassword(form.password, ['password']);
  return inTransaction(services, async (tx) => {
    await beginAccessChange(tx);
    await requireSetupLink(tx, form.token, services.now());
    return addPerson(tx, services, { name, email, role: 'ADMIN', passwordHash });
  });
}
