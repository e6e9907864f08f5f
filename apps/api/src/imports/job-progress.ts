import type { RunningJob } from '../jobs/single-job.ts';

const INTERVAL_MS = 500;
/** The share of a job's progress that reading takes; storing takes the rest. */
const READING = 0.4;

export interface Progress {
  /** Runs the reading, reporting its counter meanwhile. The signal aborts when the job is cancelled. */
  whileReading<Result>(read: (counter: Int32Array, cancel?: AbortSignal) => Promise<Result>): Promise<Result>;
  storing: (share: number) => Promise<void>;
}

const newCounter = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

export const NO_PROGRESS: Progress = {
  whileReading: (read) => read(newCounter()),
  storing: () => Promise.resolve(),
};

export function jobProgress(job: RunningJob, rows: number): Progress {
  let reportedAt = 0;
  const report = (share: number): Promise<void> => {
    reportedAt = performance.now();
    return job.progress({ done: Math.floor(rows * share) });
  };
  return {
    async whileReading(read) {
      const counter = newCounter();
      const stop = new AbortController();
      const timer = setInterval(() => {
        report((READING * Atomics.load(counter, 0)) / (2 * rows)).catch((error: unknown) =>
          stop.abort(error),
        );
      }, INTERVAL_MS);
      try {
        return await read(counter, AbortSignal.any([stop.signal, job.signal]));
      } finally {
        clearInterval(timer);
      }
    },
    async storing(share) {
      if (performance.now() - reportedAt >= INTERVAL_MS) await report(READING + (1 - READING) * share);
    },
  };
}
