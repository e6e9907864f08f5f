import type { Person } from '@rungs/db';
import { inTransaction } from '../../server/database/transaction.ts';
import { type FieldPath, notFound, refusal } from '../../server/errors/refusal.ts';
import { type Page, type PageArgs, readNewestFirst } from '../../server/graphql/pages.ts';
import { type Context, contextFor, type Services, type Transaction } from '../../server/runtime/context.ts';
import type { Role } from '../../server/runtime/roles.ts';
import { beginAccessChange } from '../change-access.ts';
import { recordAudit } from '../record-audit.ts';
import { actorOfPerson } from '../sessions/sessions.ts';
import { checkedRole } from './person-fields.ts';

const PERSON_ID = ['input', 'personId'];

export function listPeople({ prisma }: Context, page: PageArgs): Promise<Page<Person>> {
  return readNewestFirst(
    page,
    (query) => prisma.person.findMany(query),
    () => prisma.person.count(),
  );
}

export async function refuseTakenEmail(tx: Transaction, email: string, field: FieldPath): Promise<void> {
  if (await tx.person.findUnique({ where: { email } })) {
    throw refusal('CONFLICT', field, `The email address ${email} already has an account.`);
  }
}

export interface NewPerson {
  readonly name: string;
  readonly email: string;
  readonly role: Role;
  readonly passwordHash: string;
}

/** Uses up the address's invitation and, for an admin, every set-up link. */
export async function addPerson(
  tx: Transaction,
  services: Services,
  { passwordHash, ...data }: NewPerson,
): Promise<Person> {
  await refuseTakenEmail(tx, data.email, ['email']);
  const person = await tx.person.create({ data: { ...data, createdAt: services.now() } });
  const { id, email, role } = person;
  await tx.account.create({
    data: { userId: id, accountId: id, providerId: 'credential', password: passwordHash },
  });
  await tx.invitation.deleteMany({ where: { email } });
  if (role === 'ADMIN') await tx.setupLink.deleteMany();
  await recordAudit(tx, contextFor(services, actorOfPerson(person)), {
    action: 'personCreate',
    subjectId: id,
    summary: `${email} joined as ${role}.`,
  });
  return person;
}

async function lockPerson(tx: Transaction, id: string): Promise<Person> {
  await beginAccessChange(tx);
  const person = await tx.person.findUnique({ where: { id } });
  if (!person) throw notFound(PERSON_ID, 'person', id);
  return person;
}

/** An admin's open invitations go with the role, or they would be a way back in. */
async function giveUpRole(tx: Transaction, person: Person): Promise<void> {
  if (person.role !== 'ADMIN') return;
  if ((await tx.person.count({ where: { role: 'ADMIN' } })) === 1) {
    throw refusal(
      'CONFLICT',
      PERSON_ID,
      `${person.name} is the last admin. Make someone else an admin first.`,
    );
  }
  await tx.invitation.deleteMany({ where: { createdById: person.id } });
}

export function setRole(context: Context, id: string, wanted: Role): Promise<Person> {
  const role = checkedRole(wanted);
  return inTransaction(context, async (tx) => {
    const person = await lockPerson(tx, id);
    if (person.role === role) return person;
    await giveUpRole(tx, person);
    const summary = `Changed the role of ${person.email} from ${person.role} to ${role}.`;
    await recordAudit(tx, context, { action: 'personRoleSet', subjectId: id, summary });
    return tx.person.update({ where: { id }, data: { role } });
  });
}

export function removePerson(context: Context, id: string): Promise<Person> {
  return inTransaction(context, async (tx) => {
    const person = await lockPerson(tx, id);
    await giveUpRole(tx, person);
    await recordAudit(tx, context, {
      action: 'personRemove',
      subjectId: id,
      summary: `Removed ${person.email}.`,
    });
    return tx.person.delete({ where: { id } });
  });
}
