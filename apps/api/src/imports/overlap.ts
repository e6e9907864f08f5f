import { setImmediate as nextTurn } from 'node:timers/promises';

/**
 * Yields the results of `work` in order, and prepares each item while the database answers for the one before. Two at
 * a time is enough for that, and is all that pg queues on one connection without a warning.
 */
export async function* overlapped<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<Result>,
  mustWait: (item: Item, previous: Item) => boolean = () => false,
): AsyncGenerator<Result> {
  const running: { item: Item; result: Promise<Result> }[] = [];
  async function* finishAllBut(count: number): AsyncGenerator<Result> {
    for (const { result } of running.splice(0, running.length - count)) yield await result;
  }
  try {
    for (const item of items) {
      if (running[0] && mustWait(item, running[0].item)) yield* finishAllBut(0);
      // Prisma gathers the queries of one turn of the event loop, and answers them only together.
      await nextTurn();
      const result = work(item);
      // Its failure is thrown in its turn.
      result.catch(() => undefined);
      running.push({ item, result });
      yield* finishAllBut(1);
    }
    yield* finishAllBut(0);
  } finally {
    // Nothing may still be using a transaction that is about to end.
    await Promise.allSettled(running.map(({ result }) => result));
  }
}
