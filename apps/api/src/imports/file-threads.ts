import { Piscina } from 'piscina';
import { ServiceError } from '../server/errors/refusal.ts';
import { perProcess, type Services } from '../server/runtime/context.ts';
import { threadEntry } from '../server/runtime/threads.ts';
import type * as tasks from './files.thread.ts';

type Tasks = typeof tasks;

/** One for each kind of import job, and one so that a small file never waits for those. */
const THREADS = 3;
const MAX_WAITING = 20;
const DEADLINE_MINUTES = 10;

// Apart from the solver's threads, where a large file would keep every workbench waiting.
const poolOf = perProcess(
  () =>
    new Piscina({
      ...threadEntry('files', import.meta.url),
      minThreads: 0,
      maxThreads: THREADS,
      // Ending an idle thread gives the memory of a large file back.
      idleTimeout: 10_000,
      // By default V8 lets a busy thread's garbage take hundreds of MB. Under these limits it collects sooner.
      resourceLimits: { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 1900 },
      // Linux alone applies it, and only with piscina's optional native module.
      niceIncrement: 5,
    }),
);

export async function onFileThread<Name extends keyof Tasks>(
  services: Services,
  name: Name,
  task: Parameters<Tasks[Name]>[0],
  cancel?: AbortSignal,
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  const pool = poolOf(services);
  if (pool.queueSize >= MAX_WAITING)
    throw new ServiceError('BUSY', 'Too many files are waiting. Try again shortly.');
  const deadline = AbortSignal.timeout(DEADLINE_MINUTES * 60_000);
  const signal = cancel ? AbortSignal.any([cancel, deadline]) : deadline;
  const moved = 'bytes' in task ? [task.bytes.buffer] : [];
  try {
    return (await pool.run(task, { name, signal, transferList: moved })) as Awaited<ReturnType<Tasks[Name]>>;
  } catch (error) {
    cancel?.throwIfAborted();
    if (!deadline.aborted) throw error;
    throw new ServiceError(
      'DEADLINE_EXCEEDED',
      `The file was not through after ${DEADLINE_MINUTES} minutes.`,
    );
  }
}

export function stopFileThreads(services: Services): Promise<void> {
  return poolOf(services).destroy();
}
