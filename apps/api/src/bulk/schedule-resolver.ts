import type { RecomputeSchedule as ScheduleRow } from '@rungs/db';
import { Arg, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { loadJob } from '../jobs/job-service.ts';
import { Job } from '../jobs/job-types.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import {
  RecomputeSchedule,
  RecomputeScheduleCreateInput,
  RecomputeScheduleDeleteInput,
  RecomputeSchedulePayload,
} from './schedule-types.ts';
import { createSchedule, deleteSchedule, recomputeOf } from './schedules.ts';

@Resolver(() => RecomputeSchedule)
export class ScheduleResolver {
  @Authorized(Role.VIEWER)
  @Query(() => [RecomputeSchedule], { description: 'Every schedule, oldest first.' })
  recomputeSchedules(@Ctx() { prisma }: Context): Promise<RecomputeSchedule[]> {
    return prisma.recomputeSchedule.findMany({ orderBy: { id: 'asc' } });
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => RecomputeSchedulePayload, { description: 'Runs a bulk recompute at set times.' })
  async recomputeScheduleCreate(
    @Arg('input', () => RecomputeScheduleCreateInput) input: RecomputeScheduleCreateInput,
    @Ctx() context: Context,
  ): Promise<RecomputeSchedulePayload> {
    return { schedule: await createSchedule(context, input) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => RecomputeSchedulePayload, {
    description: 'Ends a schedule. A job that it has started goes on.',
  })
  async recomputeScheduleDelete(
    @Arg('input', () => RecomputeScheduleDeleteInput) input: RecomputeScheduleDeleteInput,
    @Ctx() context: Context,
  ): Promise<RecomputeSchedulePayload> {
    return { schedule: await deleteSchedule(context, input.scheduleId) };
  }

  @FieldResolver(() => Boolean, { description: 'Whether it skips scenarios whose inputs have not changed.' })
  skipUnchanged(@Root() schedule: ScheduleRow): boolean {
    return recomputeOf(schedule).skipUnchanged;
  }

  @FieldResolver(() => Boolean, { description: 'Whether it publishes what it solves.' })
  publish(@Root() schedule: ScheduleRow): boolean {
    return recomputeOf(schedule).publish;
  }

  @FieldResolver(() => Job, { nullable: true, description: 'The job that it started last.' })
  lastJob(@Root() schedule: ScheduleRow, @Ctx() context: Context): Promise<Job | null> {
    return loadJob(context, schedule.lastJobId);
  }
}
