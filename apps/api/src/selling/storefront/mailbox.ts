type Post<Message> = (key: string, message: Message) => void;

const DONE = { done: true, value: undefined } as const;

/** An iterator that keeps only the newest unread message for each key, so a slow reader costs no memory. */
export class Mailbox<Message> implements AsyncIterableIterator<Message> {
  readonly #unread = new Map<string, Message>();
  #wake: (() => void) | undefined;
  #stop: (() => void) | undefined;
  #closed = false;

  /** `start` runs at the first read, so an iterator that is dropped unread leaves nothing behind. */
  constructor(private readonly start: (post: Post<Message>) => () => void) {}

  async next(): Promise<IteratorResult<Message>> {
    while (!this.#closed) {
      this.#stop ??= this.start((key, message) => {
        this.#unread.set(key, message);
        this.#wake?.();
      });
      for (const [key, value] of this.#unread) {
        this.#unread.delete(key);
        return { done: false, value };
      }
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    return DONE;
  }

  return(): Promise<IteratorResult<Message>> {
    this.#closed = true;
    this.#stop?.();
    this.#wake?.();
    return Promise.resolve(DONE);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
