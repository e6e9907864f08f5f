import { Field, ID, InputType, ObjectType } from 'type-graphql';
import { connectionOf } from '../../server/graphql/pages.ts';
import { Payload } from '../../server/graphql/payload.ts';
import { Role } from '../../server/runtime/roles.ts';

@ObjectType({ description: 'An offer of an account that has not been taken up.' })
export class Invitation {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'The address of the account it creates.' })
  email!: string;

  @Field(() => Role, { description: 'The role of that account.' })
  role!: Role;

  @Field(() => String, { description: 'The name of the person or key that made it.' })
  createdBy!: string;

  @Field(() => Date, { description: 'When it was made.' })
  createdAt!: Date;

  @Field(() => Date, { description: 'When its link stops working.' })
  expiresAt!: Date;
}

@ObjectType({ description: 'A page of invitations.' })
export class InvitationConnection extends connectionOf(() => Invitation) {}

@ObjectType({ description: 'An invitation, or why not.' })
export class InvitationPayload extends Payload {
  @Field(() => Invitation, { nullable: true, description: 'The invitation that was made or withdrawn.' })
  invitation!: Invitation | null;

  @Field(() => String, {
    nullable: true,
    description:
      "The link to pass on, after the dashboard's origin. Only `invitationCreate` returns it, once.",
  })
  path?: string;
}

@InputType({ description: 'Whom to invite.' })
export class InvitationCreateInput {
  @Field(() => String, { description: 'The address they will sign in with. No mail is sent.' })
  email!: string;

  @Field(() => Role, { description: 'ADMIN, MERCHANDISER or VIEWER.' })
  role!: Role;
}

@InputType({ description: 'The invitation to withdraw.' })
export class InvitationRevokeInput {
  @Field(() => ID, { description: 'Its id.' })
  invitationId!: string;
}
