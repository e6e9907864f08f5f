import type { Job, JobState, Prisma } from '@rungs/db';
import { joinMessages, toMessage, type Wording } from '@rungs/pricing-core/internal';
import { toJson } from '../server/database/json.ts';
import { isBusy, isDatabaseLost, toPublicError } from '../server/errors/public-error.ts';
import { ServiceError } from '../server/errors/refusal.ts';
import {
  type Actor,
  type Context,
  contextFor,
  type Services,
  type Transaction,
} from '../server/runtime/context.ts';
import { emitEvents } from '../webhooks/emit.ts';
import type { JobKind } from './job-types.ts';

export const UNFINISHED: Prisma.JobWhereInput = { state: { in: ['QUEUED', 'RUNNING'] } };

export interface JobMessage {
  readonly jobId: string;
}

export interface JobEnding {
  readonly state: Exclude<JobState, 'QUEUED' | 'RUNNING'>;
  readonly result?: object;
  readonly error?: Wording;
}

export function createJob(
  tx: Transaction,
  context: Context,
  kind: JobKind,
  input: object,
  total = 0,
): Promise<Job> {
  const data = { kind, input: toJson(input), actor: toJson(context.actor), total, createdAt: context.now() };
  return tx.job.create({ data });
}

/** Marks the job as running, and returns it with the context of whoever started it; null once it has ended. */
export async function resumeJob(
  services: Services,
  jobId: string,
): Promise<{ job: Job; context: Context } | null> {
  const { job: jobs } = services.prisma;
  await jobs.updateMany({
    where: { id: jobId, state: 'QUEUED' },
    data: { state: 'RUNNING', startedAt: services.now() },
  });
  const job = await jobs.findFirst({ where: { id: jobId, state: 'RUNNING' } });
  if (!job) return null;
  const traced = { ...services, logger: services.logger.child({ jobId }) };
  return { job, context: contextFor(traced, job.actor as unknown as Actor) };
}

/** The one place where a job ends. Returns null if it had ended already. */
export async function endJob(
  tx: Transaction,
  services: Services,
  jobId: string,
  ending: JobEnding,
): Promise<Job | null> {
  const failure = ending.error === undefined ? undefined : toMessage(ending.error);
  const [job] = await tx.job.updateManyAndReturn({
    where: { id: jobId, ...UNFINISHED },
    data: {
      state: ending.state,
      error: failure?.message,
      errorParameters: failure && toJson(failure.parameters),
      result: ending.result && toJson(ending.result),
      finishedAt: services.now(),
    },
  });
  if (!job) return null;
  const { id, kind, state, total, done, failed, error } = job;
  const data = { id, kind, state, total, done, failed, error };
  await emitEvents(tx, services, [{ type: 'job.finished', data }]);
  return job;
}

/** What to tell the user about failed work. Rethrows trouble that is not the work's fault, so that it is retried. */
export function failureMessage(error: unknown, context: Context, signal: AbortSignal): Wording {
  const passing = isBusy(error) || (error instanceof ServiceError && error.code === 'UNAVAILABLE');
  if (signal.aborted || passing || isDatabaseLost(error)) throw error;
  const { message, problems } = toPublicError(error, context.logger);
  return problems ? joinMessages(problems) : message;
}
