// An array is a heap when no item goes before its parent, the item at `(index - 1) >> 1`. Both steps make all
// their comparisons before their first write, so a comparator that throws leaves the array as it was.
import type { Comparator } from '../../internal/types';

/** Adds a value to a heap. */
export function siftUp<T>(heap: T[], compare: Comparator<T>, value: T): void {
  let hole = heap.length;
  let target = hole;
  while (target > 0 && compare(value, heap[(target - 1) >> 1]) < 0) target = (target - 1) >> 1;

  heap.push(value);
  for (; hole > target; hole = (hole - 1) >> 1) heap[hole] = heap[(hole - 1) >> 1];
  heap[target] = value;
}

/**
 * Replaces the item at `root` with a value, within the first `size` items. A value mostly belongs near the
 * leaves, so going all the way down and then back up takes half the comparisons of checking at each level.
 */
export function siftDown<T>(heap: T[], compare: Comparator<T>, value: T, root: number, size: number): void {
  let target = root;
  for (let child = 2 * root + 1; child < size; child = 2 * target + 1) {
    target = child + 1 < size ? child + +(compare(heap[child + 1], heap[child]) < 0) : child;
  }
  while (target > root && compare(value, heap[target]) <= 0) target = (target - 1) >> 1;

  for (; target > root; target = (target - 1) >> 1) {
    const displaced = heap[target];
    heap[target] = value;
    value = displaced;
  }
  heap[root] = value;
}
