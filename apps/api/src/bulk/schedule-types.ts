import { Field, ID, InputType, ObjectType } from 'type-graphql';
import { Payload } from '../server/graphql/payload.ts';
import { LadderBulkRecomputeInput } from './bulk-types.ts';

@ObjectType({ description: 'A bulk recompute that starts by itself.' })
export class RecomputeSchedule {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'Its name.' })
  name!: string;

  @Field(() => String, { description: 'When it runs, as five cron fields.' })
  cron!: string;

  @Field(() => String, { description: 'The time zone in which `cron` is read.' })
  timeZone!: string;

  @Field(() => Date, {
    description: 'When it is due next. It starts within a minute of that, if a worker is running.',
  })
  nextRunAt!: Date;
}

@InputType({ description: 'A bulk recompute, and when to run it.' })
export class RecomputeScheduleCreateInput {
  @Field(() => String, { description: 'Up to 255 characters.' })
  name!: string;

  @Field(() => String, { description: 'Five cron fields: "0 3 * * *" is every night at three.' })
  cron!: string;

  @Field(() => String, { nullable: true, description: "An IANA time zone; the shop's when left out." })
  timeZone?: string | null;

  @Field(() => LadderBulkRecomputeInput, {
    nullable: true,
    description: 'What to run, without an idempotency key. Everything when left out.',
  })
  recompute?: LadderBulkRecomputeInput | null;
}

@InputType({ description: 'Which schedule to end.' })
export class RecomputeScheduleDeleteInput {
  @Field(() => ID, { description: 'The schedule.' })
  scheduleId!: string;
}

@ObjectType({ description: 'A schedule, or why not.' })
export class RecomputeSchedulePayload extends Payload {
  @Field(() => RecomputeSchedule, { nullable: true, description: 'The schedule.' })
  schedule!: RecomputeSchedule | null;
}
