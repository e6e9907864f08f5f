import { setTimeout as sleep } from 'node:timers/promises';
import { Presets, SingleBar } from 'cli-progress';
import { Failure, failure } from '../output/failure.ts';
import type { Api } from './api.ts';
import { graphql, type ResultOf } from './graphql.ts';

export const JOB = graphql(`
  fragment Job on Job {
    id
    state
    total
    done
    failed
    skipped
    error
  }
`);
export type Job = ResultOf<typeof JOB>;

const READ_JOB = graphql(
  `
    query Job($id: ID!) {
      job(id: $id) {
        ...Job
      }
    }
  `,
  [JOB],
);

const FIRST_POLL_MS = 100;
const SLOWEST_POLL_MS = 1000;
const OUTAGE_PATIENCE_MS = 60_000;

export async function readJob(api: Api, id: string): Promise<Job> {
  const { job } = await api.query(READ_JOB, { id });
  if (!job) throw failure('NOT_FOUND', `There is no job ${id}.`);
  return job;
}

/** A job outlives a restart of the server or the database, so following it does too. */
async function readThroughOutage(api: Api, id: string): Promise<Job> {
  const deadline = Date.now() + OUTAGE_PATIENCE_MS;
  for (;;) {
    try {
      return await readJob(api, id);
    } catch (error) {
      if (!(error instanceof Failure) || error.problems[0]?.code !== 'UNAVAILABLE') throw error;
      if (Date.now() > deadline)
        throw failure('UNAVAILABLE', `${error.message} Job ${id} may still be running.`);
      await sleep(SLOWEST_POLL_MS);
    }
  }
}

/** Waits for the job's end. The bar is drawn on standard error, and only when that is a terminal. */
export async function followJob(api: Api, started: Job): Promise<Job> {
  const format = '{bar} {percentage}%  {value}/{total}  {state}  {duration_formatted}';
  // Without `linewrap` the bar changes a terminal mode, which Ctrl-C would leave changed.
  const bar = new SingleBar(
    { format, clearOnComplete: true, emptyOnZero: true, linewrap: true },
    Presets.shades_classic,
  );
  let job = started;
  bar.start(job.total, 0, { state: 'queued' });
  try {
    for (let pause = FIRST_POLL_MS; job.state === 'QUEUED' || job.state === 'RUNNING'; pause *= 1.3) {
      await sleep(Math.min(pause, SLOWEST_POLL_MS));
      job = await readThroughOutage(api, job.id);
      bar.setTotal(job.total);
      bar.update(job.done + job.failed, { state: job.state.toLowerCase() });
    }
    return job;
  } finally {
    bar.stop();
  }
}
