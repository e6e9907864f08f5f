import type { Job } from '@rungs/db';
import { inTransaction } from '../server/database/transaction.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import type { Queue } from '../server/runtime/queues.ts';
import {
  createJob,
  endJob,
  failureMessage,
  type JobEnding,
  type JobMessage,
  resumeJob,
} from './job-lifecycle.ts';
import type { JobKind } from './job-types.ts';

export interface RunningJob {
  readonly id: string;
  readonly signal: AbortSignal;
  /** Stores the counts. Throws once the job is cancelled, which rolls back the caller's transaction. */
  progress(counts: Partial<Pick<Job, 'total' | 'done' | 'failed'>>): Promise<void>;
  /** Ends the job in the caller's transaction, for work that must commit exactly once. Throws if it had ended. */
  end(tx: Transaction, ending: JobEnding): Promise<void>;
}

export interface SingleJob<Input> {
  /** List it in the feature's `queues`. */
  readonly queue: Queue<JobMessage>;
  start(tx: Transaction, context: Context, input: Input, total?: number): Promise<Job>;
}

class JobEnded extends Error {}

function handleFor(context: Context, id: string, signal: AbortSignal): RunningJob {
  return {
    id,
    signal,
    async progress(counts) {
      signal.throwIfAborted();
      const { count } = await context.prisma.job.updateMany({
        where: { id, state: 'RUNNING' },
        data: counts,
      });
      if (count === 0) throw new JobEnded();
    },
    async end(tx, ending) {
      if (!(await endJob(tx, context, id, ending))) throw new JobEnded();
    },
  };
}

/** A job that is one piece of work. `run` starts over after a crash; what it returns is stored as the result. */
export function defineSingleJob<Input extends object>(
  kind: JobKind,
  run: (context: Context, input: Input, job: RunningJob) => Promise<object | undefined>,
): SingleJob<Input> {
  const queue: Queue<JobMessage> = {
    name: kind,
    async handle(services, { jobId }, { signal }) {
      const resumed = await resumeJob(services, jobId);
      if (!resumed) return;
      const { job, context } = resumed;
      let ending: JobEnding;
      try {
        ending = {
          state: 'SUCCEEDED',
          result: await run(context, job.input as Input, handleFor(context, jobId, signal)),
        };
      } catch (error) {
        if (error instanceof JobEnded) return;
        ending = { state: 'FAILED', error: failureMessage(error, context, signal) };
      }
      await inTransaction(services, (tx) => endJob(tx, services, jobId, ending));
    },
  };
  return {
    queue,
    async start(tx, context, input, total) {
      const job = await createJob(tx, context, kind, input, total);
      await context.queues.send(tx, queue, [{ jobId: job.id }]);
      return job;
    },
  };
}
