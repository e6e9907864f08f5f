import { Piscina } from 'piscina';
import { ServiceError } from '../errors/refusal.ts';

/** Whom a task is for. */
export interface Caller {
  /** Tasks with one id share a queue. */
  readonly id: string;
  /** Aborts once nobody wants the result. */
  gone?: AbortSignal;
}

export interface ThreadLimits {
  readonly threads: number;
  /** For each caller. */
  readonly maxWaiting: number;
  /** For each task, its wait included. */
  readonly deadlineSeconds: number;
  /** What a task is called in messages. */
  readonly noun: string;
}

interface Line {
  /** In order of arrival. Calling one starts its task. */
  readonly waiting: Set<() => void>;
  running: number;
}

type PoolOptions = NonNullable<ConstructorParameters<typeof Piscina>[0]>;
type RunOptions = Omit<NonNullable<Parameters<Piscina['run']>[1]>, 'signal'>;

/** Ending a thread throws its compiled code away, so a task whose caller has gone may still finish if it is quick. */
const GRACE_MILLISECONDS = 1000;

/**
 * Worker threads that callers share evenly. Tasks wait here and never in piscina, whose queue is not first in,
 * first out, and stands still once an aborted task has taken the last thread with it.
 */
export class FairThreads {
  readonly #pool: Piscina;
  readonly #lines = new Map<string, Line>();
  #running = 0;

  constructor(
    private readonly limits: ThreadLimits,
    options: PoolOptions,
  ) {
    this.#pool = new Piscina({ ...options, minThreads: 0, maxThreads: limits.threads + 1 });
  }

  get waiting(): number {
    return [...this.#lines.values()].reduce((sum, { waiting }) => sum + waiting.size, 0);
  }

  async run({ id, gone }: Caller, task: unknown, options: RunOptions = {}): Promise<unknown> {
    const { maxWaiting, deadlineSeconds, noun } = this.limits;
    gone?.throwIfAborted();
    const line = this.#lines.get(id) ?? { waiting: new Set(), running: 0 };
    if (line.waiting.size >= maxWaiting)
      throw new ServiceError('BUSY', `Too many of your ${noun}s are waiting. Try again shortly.`);
    this.#lines.set(id, line);

    const deadline = AbortSignal.timeout(deadlineSeconds * 1000);
    const stop = new AbortController();
    const turn = Promise.withResolvers<boolean>();
    const start = (): void => turn.resolve(true);
    const abandon = (): void => {
      if (line.waiting.delete(start)) turn.resolve(false);
      else setTimeout(() => stop.abort(), deadline.aborted ? 0 : GRACE_MILLISECONDS).unref();
    };
    for (const signal of [deadline, gone]) signal?.addEventListener('abort', abandon);
    line.waiting.add(start);
    this.#startNext();

    const started = await turn.promise;
    try {
      if (started) return await this.#pool.run(task, { ...options, signal: stop.signal });
    } catch (error) {
      if (!stop.signal.aborted) throw error;
    } finally {
      for (const signal of [deadline, gone]) signal?.removeEventListener('abort', abandon);
      if (started) this.#count(line, -1);
      if (line.running === 0 && line.waiting.size === 0 && this.#lines.get(id) === line)
        this.#lines.delete(id);
      this.#startNext();
    }
    gone?.throwIfAborted();
    throw new ServiceError('DEADLINE_EXCEEDED', `The ${noun} passed its deadline of ${deadlineSeconds} s.`);
  }

  stop(): Promise<void> {
    // Or what waits would start new threads as the old ones end.
    for (const { waiting } of this.#lines.values()) waiting.clear();
    return this.#pool.destroy();
  }

  #count(line: Line, change: number): void {
    line.running += change;
    this.#running += change;
  }

  /** The caller with the fewest tasks running goes first; of equals, the one who was served longest ago. */
  #startNext(): void {
    const ready = [...this.#lines].filter(([, { waiting }]) => waiting.size > 0);
    const [next] = ready.sort(([, left], [, right]) => left.running - right.running);
    if (!next) return;
    const [id, line] = next;
    // The spare thread is for a caller who has none, who would otherwise wait out another's slow task.
    if (this.#running >= this.limits.threads + (line.running === 0 ? 1 : 0)) return;
    const [start] = line.waiting;
    if (!start) return;
    line.waiting.delete(start);
    this.#count(line, 1);
    this.#lines.delete(id);
    this.#lines.set(id, line);
    start();
  }
}
