import type * as core from '@rungs/pricing-core';
import { InputError, SolverError } from '@rungs/pricing-core';
import { Piscina } from 'piscina';
import { ServiceError } from '../errors/refusal.ts';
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
  readonly #pool: Piscina<SolverTask, SolverOutcome>;
  readonly #deadlineSeconds: number;
  readonly threads: number;

  constructor(settings: Settings) {
    this.threads = settings.RUNGS_SOLVER_THREADS;
    this.#deadlineSeconds = settings.RUNGS_SOLVER_DEADLINE_SECONDS;
    this.#pool = new Piscina({
      ...threadEntry('solver', import.meta.url),
      minThreads: 0,
      maxThreads: this.threads,
      // A fresh thread is several times slower until the JIT has warmed up.
      idleTimeout: Infinity,
      // By default V8 lets each busy thread's fresh garbage take over 100 MB.
      resourceLimits: { maxYoungGenerationSizeMb: 48 },
    });
  }

  get waiting(): number {
    return this.#pool.queueSize;
  }

  async run<Name extends keyof CoreFunctions>(
    name: Name,
    ...args: Arguments<Name>
  ): Promise<ReturnType<CoreFunctions[Name]>> {
    if (this.waiting >= this.threads * WAITING_TASKS_PER_THREAD) {
      throw new ServiceError('BUSY', 'Too many calculations are waiting. Try again shortly.');
    }
    // Piscina ends the thread of a task that is aborted while it runs.
    const signal = AbortSignal.timeout(this.#deadlineSeconds * 1000);
    const outcome = await this.#pool.run({ name, args }, { signal }).catch((error: unknown) => {
      if (!signal.aborted) throw error;
      throw new ServiceError(
        'DEADLINE_EXCEEDED',
        `The calculation passed its deadline of ${this.#deadlineSeconds} s.`,
      );
    });
    if ('problems' in outcome) throw new InputError(outcome.problems);
    if ('unsolved' in outcome) throw new SolverError(outcome.unsolved);
    return outcome.value as ReturnType<CoreFunctions[Name]>;
  }

  stop(): Promise<void> {
    return this.#pool.destroy();
  }
}
