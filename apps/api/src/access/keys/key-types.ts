import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import { connectionOf } from '../../server/graphql/pages.ts';
import { Payload } from '../../server/graphql/payload.ts';
import { Role } from '../../server/runtime/roles.ts';

@ObjectType({ description: "A program's right to use the API. Only a hash of its secret is stored." })
export class ApiKey {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'What it is for. The audit log shows this name.' })
  name!: string;

  @Field(() => Role, { description: 'What it may do.' })
  role!: Role;

  @Field(() => String, { description: 'The first characters of its secret.' })
  prefix!: string;

  @Field(() => Int, { nullable: true, description: "Its own rate limit; null for the installation's." })
  requestsPerSecond!: number | null;

  @Field(() => String, { description: 'The name of the person or key that created it.' })
  createdBy!: string;

  @Field(() => Date, { description: 'When it was created.' })
  createdAt!: Date;

  @Field(() => Date, { nullable: true, description: 'When it was last used, to the minute.' })
  lastUsedAt!: Date | null;

  @Field(() => Date, { nullable: true, description: 'When it was revoked; null while it works.' })
  revokedAt!: Date | null;
}

@ObjectType({ description: 'A page of API keys.' })
export class ApiKeyConnection extends connectionOf(() => ApiKey) {}

@ObjectType({ description: 'An API key, or why not.' })
export class ApiKeyPayload extends Payload {
  @Field(() => ApiKey, { nullable: true, description: 'The key as it now is.' })
  apiKey!: ApiKey | null;

  @Field(() => String, {
    nullable: true,
    description: 'What to send as `Authorization: Bearer`. Only `apiKeyCreate` returns it, once.',
  })
  secret?: string;
}

@InputType({ description: 'A new API key.' })
export class ApiKeyCreateInput {
  @Field(() => String, { description: 'What it is for, in up to 200 characters.' })
  name!: string;

  @Field(() => Role, { description: 'What it may do.' })
  role!: Role;

  @Field(() => Int, {
    nullable: true,
    description: "The most requests a second to one server process, in place of the installation's limit.",
  })
  requestsPerSecond?: number | null;
}

@InputType({ description: 'The key to revoke.' })
export class ApiKeyRevokeInput {
  @Field(() => ID, { description: 'Its id.' })
  apiKeyId!: string;
}
