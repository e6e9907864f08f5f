import { type Job as JobRow, JobItemState, JobState } from '@rungs/db';
import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { type Page, PageArgs } from '../server/graphql/pages.ts';
import type { Actor, Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { cancelJob, listJobItems, listJobs, loadJob } from './job-service.ts';
import {
  Job,
  JobCancelInput,
  JobConnection,
  type JobItem,
  JobItemConnection,
  JobKind,
  JobPayload,
} from './job-types.ts';

@Resolver(() => Job)
export class JobResolver {
  @Authorized(Role.VIEWER)
  @Query(() => Job, { nullable: true, description: 'One job; null for an unknown id.' })
  job(@Arg('id', () => ID) id: string, @Ctx() context: Context): Promise<Job | null> {
    return loadJob(context, id);
  }

  @Authorized(Role.VIEWER)
  @Query(() => JobConnection, { description: 'Jobs, newest first.' })
  jobs(
    @Args(() => PageArgs) page: PageArgs,
    @Arg('state', () => JobState, { nullable: true }) state: JobState | null,
    @Arg('kind', () => JobKind, { nullable: true }) kind: JobKind | null,
    @Ctx() context: Context,
  ): Promise<Page<Job>> {
    return listJobs(context, page, { state: state ?? undefined, kind: kind ?? undefined });
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => JobPayload, { description: 'Stops a job. Items that are done stay done.' })
  async jobCancel(
    @Arg('input', () => JobCancelInput) input: JobCancelInput,
    @Ctx() context: Context,
  ): Promise<JobPayload> {
    return { job: await cancelJob(context, input.jobId) };
  }

  @FieldResolver(() => String, { description: 'The name of the person or key that started it.' })
  createdBy(@Root() job: JobRow): string {
    return (job.actor as unknown as Actor).name;
  }

  @FieldResolver(() => JobItemConnection, {
    description: 'The result for each item of a bulk job, in order.',
  })
  items(
    @Root() job: JobRow,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('state', () => JobItemState, { nullable: true }) state: JobItemState | null,
    @Ctx() context: Context,
  ): Promise<Page<JobItem>> {
    return listJobItems(context, page, { jobId: job.id, state: state ?? undefined });
  }
}
