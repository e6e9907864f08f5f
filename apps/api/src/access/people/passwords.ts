import { migrate, openDatabase, type Person } from '@rungs/db';
import { inTransaction } from '../../server/database/transaction.ts';
import { notFound, refusal, ServiceError } from '../../server/errors/refusal.ts';
import { type Actor, type Context, SYSTEM_ACTOR, type Transaction } from '../../server/runtime/context.ts';
import { beginAccessChange } from '../change-access.ts';
import { verifyPassword } from '../password-hashes.ts';
import { recordAudit } from '../record-audit.ts';
import { forgetAttempts, limitAttempts } from '../sessions/attempts.ts';
import { newToken } from '../tokens.ts';
import { hashNewPassword, normalEmail } from './person-fields.ts';
import type { PasswordChangeInput } from './person-types.ts';

const GENERATED_LENGTH = 20;
const COMMAND_LINE: Actor = { ...SYSTEM_ACTOR, name: 'The rungs command' };

/** Ends every session of the person but the one that `by` is using. */
async function storePassword(tx: Transaction, person: Person, password: string, by: Actor): Promise<void> {
  await beginAccessChange(tx);
  await tx.account.updateMany({ where: { userId: person.id }, data: { password } });
  await tx.session.deleteMany({ where: { userId: person.id, id: { not: by.sessionId } } });
  await forgetAttempts(tx, person.email);
}

export async function changePassword(context: Context, input: PasswordChangeInput): Promise<Person> {
  const { actor, prisma } = context;
  const account = await prisma.account.findFirst({ where: { userId: actor.id }, include: { person: true } });
  if (!account?.password)
    throw new ServiceError('FORBIDDEN', 'Only a signed-in person has a password to change.');
  const { person, password: hash } = account;
  const verified = await limitAttempts(
    context,
    { email: person.email, address: `session ${actor.sessionId ?? ''}` },
    async () => (await verifyPassword({ hash, password: input.currentPassword })) || null,
  );
  if (!verified) throw refusal('INVALID', ['input', 'currentPassword'], 'currentPassword is wrong.');
  const newHash = await hashNewPassword(input.newPassword, ['input', 'newPassword']);
  await inTransaction(context, async (tx) => {
    await storePassword(tx, person, newHash, actor);
    await recordAudit(tx, context, {
      action: 'passwordChange',
      subjectId: person.id,
      summary: 'Changed their password.',
    });
  });
  return person;
}

/** For someone locked out. Works straight on the database, and returns the password, made up when none is given. */
export async function resetPassword(
  databaseUrl: string,
  email: string,
  password = newToken().slice(0, GENERATED_LENGTH),
): Promise<string> {
  const hash = await hashNewPassword(password, ['password']);
  await migrate(databaseUrl);
  const database = openDatabase(databaseUrl);
  try {
    await database.prisma.$transaction(async (tx) => {
      const person = await tx.person.findUnique({ where: { email: normalEmail(email) } });
      if (!person) throw notFound(['email'], 'person', email);
      await storePassword(tx, person, hash, COMMAND_LINE);
      await recordAudit(
        tx,
        { actor: COMMAND_LINE, now: () => new Date() },
        { action: 'passwordReset', subjectId: person.id, summary: `Reset the password of ${person.email}.` },
      );
    });
  } finally {
    await database.close();
  }
  return password;
}
