export interface Waiter {
  day: number;
  /** Random, so that those who come back at once are served in random order. */
  turn: number;
  /** What she will pay on that day. */
  value: number;
}

export function isBefore(a: Pick<Waiter, 'day' | 'turn'>, b: Pick<Waiter, 'day' | 'turn'>): boolean {
  return a.day < b.day || (a.day === b.day && a.turn < b.turn);
}

/** The shoppers who are waiting, as a binary heap with the next to return on top. */
export class Queue {
  private readonly heap: Waiter[] = [];

  add(waiter: Waiter): void {
    const { heap } = this;
    let i = heap.length;
    while (i > 0 && isBefore(waiter, heap[(i - 1) >> 1])) {
      heap[i] = heap[(i - 1) >> 1];
      i = (i - 1) >> 1;
    }
    heap[i] = waiter;
  }

  /** Removes the next shopper, if she is back by `day`. */
  takeBy(day: number): Waiter | null {
    const { heap } = this;
    if (heap.length === 0 || heap[0].day > day) return null;
    const next = heap[0];
    const last = heap[heap.length - 1];
    const size = heap.length - 1;
    let i = 0;
    for (let child = 1; child < size; child = 2 * i + 1) {
      if (child + 1 < size && isBefore(heap[child + 1], heap[child])) child++;
      if (!isBefore(heap[child], last)) break;
      heap[i] = heap[child];
      i = child;
    }
    heap[i] = last;
    heap.pop();
    return next;
  }
}
