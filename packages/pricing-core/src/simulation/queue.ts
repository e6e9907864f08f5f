/** A day, and a turn from 0 to 1 among all that happens on it at once. */
interface Moment {
  day: number;
  turn: number;
}

export function isBefore(a: Moment, b: Moment): boolean {
  return a.day < b.day || (a.day === b.day && a.turn < b.turn);
}

/** Shoppers or units that will come back, as a binary heap with the next on top. */
export class Queue<Entry extends Moment> {
  private readonly heap: Entry[] = [];

  get nextDay(): number {
    return this.heap.length > 0 ? this.heap[0].day : Infinity;
  }

  add(entry: Entry): void {
    const { heap } = this;
    let i = heap.length;
    while (i > 0 && isBefore(entry, heap[(i - 1) >> 1])) {
      heap[i] = heap[(i - 1) >> 1];
      i = (i - 1) >> 1;
    }
    heap[i] = entry;
  }

  /** Removes the next entry, if it is due by `day`. */
  takeBy(day: number): Entry | null {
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
