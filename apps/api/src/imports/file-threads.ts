import { type Context, perProcess, type Services } from '../server/runtime/context.ts';
import { FairThreads } from '../server/runtime/fair-threads.ts';
import { threadEntry } from '../server/runtime/threads.ts';
import type * as tasks from './files.thread.ts';

type Tasks = typeof tasks;

// One thread for each kind of import job. The spare one keeps a small file from waiting for those.
const LIMITS = { threads: 2, maxWaiting: 20, deadlineSeconds: 600, noun: 'file' };

// Apart from the solver's threads, where a large file would keep every workbench waiting.
const poolOf = perProcess(
  () =>
    new FairThreads(LIMITS, {
      ...threadEntry('files', import.meta.url),
      // Ending an idle thread gives the memory of a large file back.
      idleTimeout: 2000,
      // By default V8 lets a busy thread's garbage take hundreds of MB. Under these limits it collects sooner.
      resourceLimits: { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 1900 },
      // Linux alone applies it, and only with piscina's optional native module.
      niceIncrement: 5,
    }),
);

export async function onFileThread<Name extends keyof Tasks>(
  context: Context,
  name: Name,
  task: Parameters<Tasks[Name]>[0],
  cancel?: AbortSignal,
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  const caller = { id: context.caller.id, gone: cancel ?? context.caller.gone };
  const transferList = 'bytes' in task ? [task.bytes.buffer] : [];
  return (await poolOf(context).run(caller, task, { name, transferList })) as Awaited<
    ReturnType<Tasks[Name]>
  >;
}

export function stopFileThreads(services: Services): Promise<void> {
  return poolOf(services).stop();
}
