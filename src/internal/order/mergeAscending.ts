import { withReaders } from '../iteration/withReader';
import { siftDown, siftUp } from './binaryHeap';
import type { Comparator } from './Comparator';

/** The next item of an input, and that input's position in the list. */
interface MergeHead<T> {
  item: T;
  index: number;
}

/**
 * Lazily merges inputs that each ascend by `cmp`. A tie goes to the earlier input. It holds one item of each input
 * in a heap, reads an input again only when the item after its last is wanted, and closes what is left open.
 */
export function mergeAscending<T>(iterables: readonly Iterable<T>[], cmp: Comparator<T>): Generator<T, void> {
  const byItem: Comparator<MergeHead<T>> = (a, b) => cmp(a.item, b.item) || a.index - b.index;
  return withReaders(iterables, function* (readers) {
    const heap: MergeHead<T>[] = [];
    readers.forEach((reader, index) => {
      const step = reader.next();
      if (!step.done) siftUp(heap, byItem, { item: step.value, index });
    });

    while (heap.length > 0) {
      const { item, index } = heap[0]!;
      yield item;
      const step = readers[index]!.next();
      const head = step.done ? heap.pop()! : { item: step.value, index };
      if (heap.length > 0) siftDown(heap, byItem, head, 0, heap.length);
    }
  });
}
