import type * as core from '@rungs/pricing-core/internal';
import { InputError, SolverError } from '@rungs/pricing-core';
import { type Caller, FairThreads } from './fair-threads.ts';
import type { Settings } from './settings.ts';
import type { SolverOutcome, SolverTask } from './solver.thread.ts';
import { threadEntry } from './threads.ts';

type Core = typeof core;
type CoreFunctions = {
  [Name in keyof Core as Core[Name] extends (...args: never) => unknown ? Name : never]: Core[Name];
};
type Arguments<Name extends keyof CoreFunctions> = Parameters<CoreFunctions[Name]>;

const WAITING_TASKS_PER_THREAD = 100;

/** Runs any function that pricing-core exports on a worker thread, so that it never blocks a price read. */
export class Solver {
  private constructor(
    readonly threads: number,
    private readonly pool: FairThreads,
    private readonly caller: Caller,
  ) {}

  static start(settings: Settings): Solver {
    const { RUNGS_SOLVER_THREADS: threads, RUNGS_SOLVER_DEADLINE_SECONDS: deadlineSeconds } = settings;
    const pool = new FairThreads(
      { threads, deadlineSeconds, maxWaiting: threads * WAITING_TASKS_PER_THREAD, noun: 'calculation' },
      {
        ...threadEntry('solver', import.meta.url),
        // A fresh thread is several times slower until the JIT has warmed up.
        idleTimeout: Infinity,
        // By default V8 lets each busy thread's fresh garbage take over 100 MB.
        resourceLimits: { maxYoungGenerationSizeMb: 24 },
      },
    );
    return new Solver(threads, pool, { id: 'system' });
  }

  /** The same threads, with a queue of this caller's own. */
  for(caller: Caller): Solver {
    return new Solver(this.threads, this.pool, caller);
  }

  get waiting(): number {
    return this.pool.waiting;
  }

  async run<Name extends keyof CoreFunctions>(
    name: Name,
    ...args: Arguments<Name>
  ): Promise<ReturnType<CoreFunctions[Name]>> {
    const outcome = (await this.pool.run(this.caller, { name, args } satisfies SolverTask)) as SolverOutcome;
    if ('problems' in outcome) throw new InputError(outcome.problems);
    if ('unsolved' in outcome) throw new SolverError(outcome.unsolved);
    return outcome.value as ReturnType<CoreFunctions[Name]>;
  }

  stop(): Promise<void> {
    return this.pool.stop();
  }
}
