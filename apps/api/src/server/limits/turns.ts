import { type Context, perProcess, type Services } from '../runtime/context.ts';

/*
 * One thread answers every request, so a large operation runs in slices, and between two slices the event loop
 * serves everyone else. Each caller has two lanes: large operations have their own, as shoppers share their key
 * with whoever reads it off the page.
 */

const SLICE_MILLISECONDS = 5;
/** Work that a field starts in the database takes no time here, so its cost ends a slice too. */
const SLICE_POINTS = 5000;
/** While queries wait for a connection, the large lanes add to them only this often. */
const CROWDED_PAUSE_MILLISECONDS = 25;

interface Waiting {
  readonly tasks: (() => void)[];
  next: number;
}

export class Lane {
  /** By operation, oldest first. One is finished before the next begins, so few answers are in memory at once. */
  readonly #waiting = new Map<object, Waiting>();
  #slice: { endsAt: number; points: number } | null = null;

  constructor(private readonly isCrowded: () => boolean) {}

  /** Runs `work` at once if the lane has time left in this round of the event loop, and otherwise in a later one. */
  run<Result>(operation: object, work: () => Result, points = 0): Result | Promise<Result> {
    if (!this.#slice) this.#beginSlice();
    if (!this.#hasTime() || this.isCrowded()) return this.later(operation, work, points);
    this.#spend(points);
    return work();
  }

  later<Result>(operation: object, work: () => Result, points = 0): Promise<Result> {
    if (!this.#slice) this.#beginSlice();
    const { promise, resolve, reject } = Promise.withResolvers<Result>();
    const waiting = this.#waiting.get(operation) ?? { tasks: [], next: 0 };
    this.#waiting.set(operation, waiting);
    waiting.tasks.push(() => {
      this.#spend(points);
      try {
        resolve(work());
      } catch (error) {
        reject(error);
      }
    });
    return promise;
  }

  #spend(points: number): void {
    if (this.#slice) this.#slice.points += points;
  }

  #hasTime(): boolean {
    return (
      this.#slice !== null && this.#slice.points < SLICE_POINTS && performance.now() < this.#slice.endsAt
    );
  }

  #beginSlice(): void {
    this.#slice = { endsAt: performance.now() + SLICE_MILLISECONDS, points: 0 };
    setImmediate(() => {
      if (this.#waiting.size === 0) this.#slice = null;
      else if (this.isCrowded()) setTimeout(() => void this.#workOff(), CROWDED_PAUSE_MILLISECONDS);
      else void this.#workOff();
    });
  }

  async #workOff(): Promise<void> {
    this.#beginSlice();
    for (const [operation, waiting] of this.#waiting) {
      while (waiting.next < waiting.tasks.length) {
        waiting.tasks[waiting.next++]?.();
        // Lets GraphQL use the result, so that its time counts. Loaders still gather the whole slice in one query.
        await Promise.resolve();
        if (!this.#hasTime()) return;
      }
      this.#waiting.delete(operation);
    }
  }
}

type Lanes = Readonly<Record<'small' | 'large', Lane>>;

/** Callers are people and keys, so there are few. */
const lanesByCaller = perProcess(() => new Map<string, Lanes>());

function newLanes({ pool }: Services): Lanes {
  return { small: new Lane(() => false), large: new Lane(() => pool.waitingCount > 0) };
}

export function lanesOf(context: Context): Lanes {
  const all = lanesByCaller(context);
  let lanes = all.get(context.actor.id);
  if (!lanes) all.set(context.actor.id, (lanes = newLanes(context)));
  return lanes;
}

/** Reading a request of this many characters takes a few milliseconds. */
const LARGE_TEXT = 10_000;

export function laneForText(context: Context, length: number): Lane {
  return lanesOf(context)[length > LARGE_TEXT ? 'large' : 'small'];
}
