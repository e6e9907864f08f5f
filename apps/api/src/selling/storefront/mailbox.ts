type Post<Message> = (key: string, message: Message) => void;

const DONE = { done: true, value: undefined } as const;

/** Keeps only the newest unread message for each key, so a slow reader costs no memory. A read takes them all. */
export class Mailbox<Message> implements AsyncIterableIterator<Message[]> {
  readonly #unread = new Map<string, Message>();
  #wake: (() => void) | undefined;
  #stop: (() => void) | undefined;
  #closed = false;

  /** `start` runs at the first read, so an iterator that is dropped unread leaves nothing behind. */
  constructor(private readonly start: (post: Post<Message>) => () => void) {}

  async next(): Promise<IteratorResult<Message[]>> {
    while (!this.#closed) {
      this.#stop ??= this.start((key, message) => {
        this.#unread.set(key, message);
        this.#wake?.();
      });
      if (this.#unread.size > 0) {
        const value = [...this.#unread.values()];
        this.#unread.clear();
        return { done: false, value };
      }
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    return DONE;
  }

  return(): Promise<IteratorResult<Message[]>> {
    this.#closed = true;
    this.#stop?.();
    this.#wake?.();
    return Promise.resolve(DONE);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** Not a generator, which could not be closed while it waits for a message. */
  oneByOne(): AsyncIterableIterator<Message> {
    let taken: Message[] = [];
    const iterator: AsyncIterableIterator<Message> = {
      next: async () => {
        if (taken.length === 0) {
          const batch = await this.next();
          if (batch.done) return DONE;
          taken = batch.value;
        }
        return { done: false, value: taken.shift() as Message };
      },
      return: () => this.return().then(() => DONE),
      [Symbol.asyncIterator]: () => iterator,
    };
    return iterator;
  }
}
