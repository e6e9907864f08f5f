import { JobItemState, JobState, type Prisma } from '@rungs/db';
import { Field, ID, InputType, Int, ObjectType, registerEnumType } from 'type-graphql';
import { MessageParameter, WithParameters } from '../server/graphql/message-types.ts';
import { connectionOf } from '../server/graphql/pages.ts';
import { Payload } from '../server/graphql/payload.ts';

export const JobKind = {
  LADDER_BULK_RECOMPUTE: 'LADDER_BULK_RECOMPUTE',
  LADDER_BULK_PUBLISH: 'LADDER_BULK_PUBLISH',
  SCENARIO_BULK_CREATE: 'SCENARIO_BULK_CREATE',
  SEASON_BULK_CLOSE: 'SEASON_BULK_CLOSE',
  REVIEW_PLAN: 'REVIEW_PLAN',
  REVIEW_PUBLISH: 'REVIEW_PUBLISH',
  REVIEW_APPROVE: 'REVIEW_APPROVE',
  REVIEW_END: 'REVIEW_END',
  SIMULATION: 'SIMULATION',
  CATALOG_IMPORT: 'CATALOG_IMPORT',
  SALES_IMPORT: 'SALES_IMPORT',
  CONNECTION_SYNC: 'CONNECTION_SYNC',
} as const;
export type JobKind = keyof typeof JobKind;

registerEnumType(JobKind, { name: 'JobKind', description: 'What a job does.' });
registerEnumType(JobState, {
  name: 'JobState',
  description: 'Where a job stands.',
  valuesConfig: {
    SUCCEEDED: { description: 'It ran to its end. Some items may have failed: see `failed`.' },
    FAILED: { description: 'It stopped on an error, or every item failed.' },
    CANCELLED: { description: 'Someone stopped it. Items that were done stay done.' },
  },
});
registerEnumType(JobItemState, { name: 'JobItemState', description: 'Where one item of a job stands.' });

@ObjectType({ description: 'Work that goes on in the background.' })
export class Job {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => JobKind, { description: 'What it does.' })
  kind!: string;

  @Field(() => JobState, { description: 'Where it stands.' })
  state!: JobState;

  @Field(() => Int, { description: 'How many items, rows or runs it covers.' })
  total!: number;

  @Field(() => Int, { description: 'How many of them are through without an error.' })
  done!: number;

  @Field(() => Int, { description: 'How many of them failed.' })
  failed!: number;

  @Field(() => Int, { description: 'How many of `done` needed no work.' })
  skipped!: number;

  @Field(() => String, { nullable: true, description: 'Why the job as a whole failed.' })
  error!: string | null;

  @Field(() => [MessageParameter], { nullable: true, description: 'The values inside `error`, in order.' })
  errorParameters?: Prisma.JsonValue;

  @Field(() => Date, { description: 'When it was asked for.' })
  createdAt!: Date;

  @Field(() => Date, { nullable: true, description: 'When a worker took it up.' })
  startedAt!: Date | null;

  @Field(() => Date, { nullable: true, description: 'When it ended.' })
  finishedAt!: Date | null;
}

@ObjectType({ description: 'One scenario, ladder or product of a bulk job.' })
export class JobItem extends WithParameters {
  @Field(() => ID, { description: 'The id of what it works on.' })
  subjectId!: string;

  @Field(() => String, { description: 'Names that for people.' })
  label!: string;

  @Field(() => JobItemState, { description: 'Where it stands.' })
  state!: JobItemState;

  @Field(() => ID, { nullable: true, description: 'The id of the ladder or scenario that it made.' })
  resultId!: string | null;

  @Field(() => String, { nullable: true, description: 'Why it failed or was skipped, or what else to know.' })
  message!: string | null;
}

@ObjectType({ description: 'A page of jobs.' })
export class JobConnection extends connectionOf(() => Job) {}

@ObjectType({ description: "A page of a job's items." })
export class JobItemConnection extends connectionOf(() => JobItem) {}

@InputType({ description: 'Which job to stop.' })
export class JobCancelInput {
  @Field(() => ID, { description: 'The job.' })
  jobId!: string;
}

@ObjectType({ description: 'A job, or why not.' })
export class JobPayload extends Payload {
  @Field(() => Job, { nullable: true, description: 'Follow it with the `job` query.' })
  job!: Job | null;
}
