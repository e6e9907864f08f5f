import { ArgsType, Field, ID, ObjectType } from 'type-graphql';
import { connectionOf, PageArgs } from '../../server/graphql/pages.ts';
import { ActorKind } from '../people/person-types.ts';

@ObjectType({ description: 'Who changed what, and when.' })
export class AuditEntry {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => Date, { description: 'When the change was made.' })
  at!: Date;

  @Field(() => ActorKind, { description: 'Whether a person, a key or Rungs itself made it.' })
  actorKind!: string;

  @Field(() => ID, { description: 'The id of that person or key.' })
  actorId!: string;

  @Field(() => String, { description: 'Their name at the time.' })
  actorName!: string;

  @Field(() => String, { description: 'What was done, usually the name of a mutation.' })
  action!: string;

  @Field(() => ID, { description: 'The id of what was changed.' })
  subjectId!: string;

  @Field(() => String, { description: 'The change in one sentence.' })
  summary!: string;
}

@ObjectType({ description: 'A page of the audit log.' })
export class AuditEntryConnection extends connectionOf(() => AuditEntry) {}

@ArgsType()
export class AuditEntriesArgs extends PageArgs {
  @Field(() => String, { nullable: true, description: 'Only this action.' })
  action?: string | null;

  @Field(() => ID, { nullable: true, description: 'Only what this person or key did.' })
  actorId?: string | null;

  @Field(() => ID, { nullable: true, description: 'Only changes to this.' })
  subjectId?: string | null;

  @Field(() => String, {
    nullable: true,
    description: "Text in the summary or the actor's name, in any case.",
  })
  search?: string | null;

  @Field(() => Date, { nullable: true, description: 'Only changes at or after this time.' })
  since?: Date | null;

  @Field(() => Date, { nullable: true, description: 'Only changes before this time.' })
  until?: Date | null;
}
