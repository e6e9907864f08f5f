import type { Invitation, Person } from '@rungs/db';
import { inTransaction } from '../../server/database/transaction.ts';
import { notFound, refusal } from '../../server/errors/refusal.ts';
import { type Page, type PageArgs, readNewestFirst } from '../../server/graphql/pages.ts';
import type { Context, Services, Transaction } from '../../server/runtime/context.ts';
import { beginAccessChange } from '../change-access.ts';
import { recordAudit } from '../record-audit.ts';
import { hashToken, linkExpiry, newToken } from '../tokens.ts';
import type { InvitationCreateInput } from './invitation-types.ts';
import { addPerson, refuseTakenEmail } from './people-service.ts';
import { checkedEmail, checkedName, checkedRole, hashNewPassword } from './person-fields.ts';

export function listInvitations({ prisma }: Context, page: PageArgs): Promise<Page<Invitation>> {
  return readNewestFirst(
    page,
    (query) => prisma.invitation.findMany(query),
    () => prisma.invitation.count(),
  );
}

export function createInvitation(
  context: Context,
  input: InvitationCreateInput,
): Promise<{ invitation: Invitation; path: string }> {
  const email = checkedEmail(input.email, ['input', 'email']);
  const role = checkedRole(input.role);
  const token = newToken();
  return inTransaction(context, async (tx) => {
    await beginAccessChange(tx);
    await refuseTakenEmail(tx, email, ['input', 'email']);
    await tx.invitation.deleteMany({ where: { email } });
    const invitation = await tx.invitation.create({
      data: {
        email,
        role,
        tokenHash: hashToken(token),
        createdById: context.actor.id,
        createdBy: context.actor.name,
        createdAt: context.now(),
        expiresAt: linkExpiry(context.now()),
      },
    });
    const summary = `Invited ${email} as ${role}.`;
    await recordAudit(tx, context, { action: 'invitationCreate', subjectId: invitation.id, summary });
    return { invitation, path: `/invite/?token=${token}` };
  });
}

export function revokeInvitation(context: Context, id: string): Promise<Invitation> {
  return inTransaction(context, async (tx) => {
    await beginAccessChange(tx);
    const invitation = await tx.invitation.findUnique({ where: { id } });
    if (!invitation) throw notFound(['input', 'invitationId'], 'invitation', id);
    const summary = `Withdrew the invitation of ${invitation.email}.`;
    await recordAudit(tx, context, { action: 'invitationRevoke', subjectId: id, summary });
    return tx.invitation.delete({ where: { id } });
  });
}

export async function requireInvitation(db: Transaction, token: string, now: Date): Promise<Invitation> {
  const where = { tokenHash: hashToken(token), expiresAt: { gt: now } };
  const invitation = await db.invitation.findUnique({ where });
  if (invitation) return invitation;
  throw refusal(
    'NOT_FOUND',
    ['token'],
    'This invitation has expired, or has been used or withdrawn. Ask an admin for a new one.',
  );
}

export async function acceptInvitation(
  services: Services,
  form: Record<'token' | 'name' | 'password', string>,
): Promise<Person> {
  await requireInvitation(services.prisma, form.token, services.now());
  const name = checkedName(form.name);
  const passwordHash = await hashNewPassword(form.password, ['password']);
  return inTransaction(services, async (tx) => {
    await beginAccessChange(tx);
    const { email, role } = await requireInvitation(tx, form.token, services.now());
    return addPerson(tx, services, { name, email, role, passwordHash });
  });
}
