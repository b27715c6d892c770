// An array is a heap when no item goes before its parent, the item at `(index - 1) >> 1`. When the comparator
// throws, both steps leave the array as it was.
import type { Comparator } from './Comparator';

/** Adds a value to a heap. It finds the place before it moves anything. */
export function siftUp<T>(heap: T[], compare: Comparator<T>, value: T): void {
  let hole = heap.length;
  let target = hole;
  while (target > 0 && compare(value, heap[(target - 1) >> 1]!) < 0) target = (target - 1) >> 1;

  heap.push(value);
  for (; hole > target; hole = (hole - 1) >> 1) heap[hole] = heap[(hole - 1) >> 1]!;
  heap[target] = value;
}

/**
 * Replaces the item at `root` with a value, within the first `size` items. A value mostly belongs near the
 * leaves, so taking the hole all the way down and then back up needs half the comparisons of checking each level.
 */
export function siftDown<T>(heap: T[], compare: Comparator<T>, value: T, root: number, size: number): void {
  const replaced = heap[root]!;
  let hole = root;
  try {
    for (let child = 2 * root + 1; child < size; child = 2 * hole + 1) {
      // Which child is smaller is a coin toss, so a branch here would be mispredicted half the time.
      if (child + 1 < size) child += Number(compare(heap[child + 1]!, heap[child]!) < 0);
      heap[hole] = heap[child]!;
      hole = child;
    }
    for (; hole > root; hole = (hole - 1) >> 1) {
      const parent = heap[(hole - 1) >> 1]!;
      if (compare(value, parent) > 0) break;
      heap[hole] = parent;
    }
    heap[hole] = value;
  } catch (error) {
    for (; hole > root; hole = (hole - 1) >> 1) heap[hole] = heap[(hole - 1) >> 1]!;
    heap[root] = replaced;
    throw error;
  }
}
