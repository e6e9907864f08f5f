import { Field, ID, InputType, ObjectType, registerEnumType } from 'type-graphql';
import { connectionOf } from '../../server/graphql/pages.ts';
import { Payload } from '../../server/graphql/payload.ts';
import { Role } from '../../server/runtime/roles.ts';

export const ActorKind = { PERSON: 'PERSON', API_KEY: 'API_KEY', SYSTEM: 'SYSTEM' } as const;

registerEnumType(ActorKind, {
  name: 'ActorKind',
  description: 'Who is acting.',
  valuesConfig: {
    PERSON: { description: 'Someone signed in to the dashboard.' },
    API_KEY: { description: 'A program with a key.' },
    SYSTEM: { description: 'Rungs itself, or the `rungs` command working on the database.' },
  },
});

@ObjectType({ description: 'The person or key behind this request.' })
export class Me {
  @Field(() => ActorKind, { description: 'Whether it is a person or a key.' })
  kind!: keyof typeof ActorKind;

  @Field(() => ID, { description: 'The id of the person or key.' })
  id!: string;

  @Field(() => String, { description: 'The name of the person or key.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'Null for a key.' })
  email!: string | null;

  @Field(() => Role, { description: 'What it may do.' })
  role!: Role;
}

@ObjectType({ description: 'Someone with an account.' })
export class Person {
  @Field(() => ID, { description: 'Their id.' })
  id!: string;

  @Field(() => String, { description: 'Their name, as the audit log shows it.' })
  name!: string;

  @Field(() => String, { description: 'The address they sign in with.' })
  email!: string;

  @Field(() => Role, { description: 'What they may do.' })
  role!: Role;

  @Field(() => Date, { description: 'When they joined.' })
  createdAt!: Date;
}

@ObjectType({ description: 'A page of people.' })
export class PersonConnection extends connectionOf(() => Person) {}

@ObjectType({ description: 'A person, or why not.' })
export class PersonPayload extends Payload {
  @Field(() => Person, { nullable: true, description: 'The person who was changed or removed.' })
  person!: Person | null;
}

@InputType({ description: 'The person to remove.' })
export class PersonRemoveInput {
  @Field(() => ID, { description: "The person's id." })
  personId!: string;
}

@InputType({ description: 'A new role for a person.' })
export class PersonRoleSetInput extends PersonRemoveInput {
  @Field(() => Role, { description: 'ADMIN, MERCHANDISER or VIEWER.' })
  role!: Role;
}

@InputType({ description: 'A new password for the signed-in person.' })
export class PasswordChangeInput {
  @Field(() => String, { description: 'The password in use.' })
  currentPassword!: string;

  @Field(() => String, { description: 'From 8 to 128 characters.' })
  newPassword!: string;
}
