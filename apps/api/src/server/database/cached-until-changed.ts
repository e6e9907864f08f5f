import { CHANGES_CHANNEL, type Changes } from '../runtime/changes.ts';
import type { Transaction } from '../runtime/context.ts';

/** Every process hears `topic` when `tx` commits. */
export async function notifyChange(tx: Transaction, topic: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANGES_CHANNEL}, ${`${topic}:`})`;
}

/** Keeps what was read from the database until any process announces a change, or may have done so unheard. */
export class CachedUntilChanged<Value> {
  #values = new Map<string, Value>();

  constructor(
    private readonly changes: Changes,
    topic: string,
  ) {
    changes.on(topic, () => this.clear());
    changes.onGap(() => this.clear());
  }

  /** Null is never kept: strangers could fill the memory with it. */
  async get<Loaded extends Value | null>(key: string, load: () => Promise<Loaded>): Promise<Value | Loaded> {
    // A load that a change overtakes ends up in the map that was thrown away.
    const values = this.#values;
    const known = values.get(key);
    if (known !== undefined) return known;
    const loaded = await load();
    if (loaded !== null && this.changes.listening) values.set(key, loaded);
    return loaded;
  }

  /** The process that made a change calls this after the commit, rather than wait to hear of it. */
  clear(): void {
    this.#values = new Map();
  }
}
