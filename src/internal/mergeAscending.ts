import { closeAll } from './closeAll';
import type { Comparator } from './types';

/** The next item of an input, and that input's position in the list. */
interface MergeHead<T> {
  item: T;
  input: number;
}

/**
 * Lazily merges inputs that each ascend by `cmp`. A tie goes to the earlier input. It holds one item of each input
 * in a heap, reads an input again only when the item after its last is wanted, and closes what is left open.
 */
export function* mergeAscending<T>(iterables: Iterable<Iterable<T>>, cmp: Comparator<T>): Generator<T, void> {
  const open: (Iterator<T> | undefined)[] = [];
  const heap: MergeHead<T>[] = [];
  const precedes = (a: MergeHead<T>, b: MergeHead<T>): boolean =>
    (cmp(a.item, b.item) || a.input - b.input) < 0;

  const advance = (head: MergeHead<T>): boolean => {
    // An iterator that ends or throws has closed itself, so it is off the list while it is being read.
    const iterator = open[head.input]!;
    open[head.input] = undefined;
    const step = iterator.next();
    if (step.done) return false;
    open[head.input] = iterator;
    head.item = step.value;
    return true;
  };

  const sink = (slot: number): void => {
    for (let child; (child = 2 * slot + 1) < heap.length; slot = child) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      const head = heap[slot];
      if (precedes(head, heap[child])) return;
      heap[slot] = heap[child];
      heap[child] = head;
    }
  };

  let failing = false;
  try {
    for (const iterable of iterables) {
      const head = { item: undefined as T, input: open.push(iterable[Symbol.iterator]()) - 1 };
      if (advance(head)) heap.push(head);
    }
    for (let slot = heap.length >> 1; slot-- > 0;) sink(slot);

    while (heap.length > 0) {
      yield heap[0].item;
      if (!advance(heap[0])) {
        heap[0] = heap[heap.length - 1];
        heap.pop();
      }
      sink(0);
    }
  } catch (error) {
    failing = true;
    throw error;
  } finally {
    closeAll(open, failing);
  }
}
