import { Arg, Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import { type Page, PageArgs } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import {
  type Invitation,
  InvitationConnection,
  InvitationCreateInput,
  InvitationPayload,
  InvitationRevokeInput,
} from './invitation-types.ts';
import { createInvitation, listInvitations, revokeInvitation } from './invitations.ts';
import { changePassword } from './passwords.ts';
import { listPeople, removePerson, setRole } from './people-service.ts';
import {
  Me,
  PasswordChangeInput,
  type Person,
  PersonConnection,
  PersonPayload,
  PersonRemoveInput,
  PersonRoleSetInput,
} from './person-types.ts';

@Resolver()
export class PeopleResolver {
  @Authorized(Role.VIEWER)
  @Query(() => Me, { description: 'The person or key behind this request.' })
  async me(@Ctx() { actor, prisma }: Context): Promise<Me> {
    const person = await prisma.person.findUnique({ where: { id: actor.id } });
    return { ...actor, email: person?.email ?? null };
  }

  @Authorized(Role.ADMIN)
  @Query(() => PersonConnection, { description: 'Everyone with an account, newest first.' })
  people(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context): Promise<Page<Person>> {
    return listPeople(context, page);
  }

  @Authorized(Role.ADMIN)
  @Query(() => InvitationConnection, {
    description: 'Invitations not taken up, expired ones included, newest first.',
  })
  invitations(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context): Promise<Page<Invitation>> {
    return listInvitations(context, page);
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => InvitationPayload, {
    description:
      'Makes a link that creates one account within seven days. It replaces an earlier one for the address.',
  })
  invitationCreate(
    @Arg('input', () => InvitationCreateInput) input: InvitationCreateInput,
    @Ctx() context: Context,
  ): Promise<InvitationPayload> {
    return createInvitation(context, input);
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => InvitationPayload, { description: 'Withdraws an invitation.' })
  async invitationRevoke(
    @Arg('input', () => InvitationRevokeInput) input: InvitationRevokeInput,
    @Ctx() context: Context,
  ): Promise<InvitationPayload> {
    return { invitation: await revokeInvitation(context, input.invitationId) };
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => PersonPayload, { description: "Changes a person's role. The last admin keeps theirs." })
  async personRoleSet(
    @Arg('input', () => PersonRoleSetInput) input: PersonRoleSetInput,
    @Ctx() context: Context,
  ): Promise<PersonPayload> {
    return { person: await setRole(context, input.personId, input.role) };
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => PersonPayload, {
    description: 'Deletes an account and ends its sessions. The last admin stays.',
  })
  async personRemove(
    @Arg('input', () => PersonRemoveInput) input: PersonRemoveInput,
    @Ctx() context: Context,
  ): Promise<PersonPayload> {
    return { person: await removePerson(context, input.personId) };
  }

  @Authorized(Role.VIEWER)
  @Mutation(() => PersonPayload, {
    description: 'Changes your password and ends your other sessions. Not for API keys.',
  })
  async passwordChange(
    @Arg('input', () => PasswordChangeInput) input: PasswordChangeInput,
    @Ctx() context: Context,
  ): Promise<PersonPayload> {
    return { person: await changePassword(context, input) };
  }
}
