// Edits of a binary heap beyond its two basic steps. When the comparator throws, they too leave the array as it was.
import { siftDown, siftUp } from '../../internal/order/binaryHeap';
import type { Comparator } from '../../internal/order/Comparator';

const parentOf = (index: number): number => (index - 1) >> 1;

/** The last item fills the gap, and goes up or down from there. */
export function removeAt<T>(heap: T[], compare: Comparator<T>, index: number): void {
  const last = heap.length - 1;
  if (index < last) {
    const filler = heap[last];
    let target = index;
    while (target > 0 && compare(filler, heap[parentOf(target)]) < 0) target = parentOf(target);
    if (target === index) {
      siftDown(heap, compare, filler, index, last);
    } else {
      for (let hole = index; hole > target; hole = parentOf(hole)) heap[hole] = heap[parentOf(hole)];
      heap[target] = filler;
    }
  }
  heap.pop();
}

export function addAll<T>(heap: T[], compare: Comparator<T>, values: readonly T[]): void {
  const size = heap.length;
  // Only the ancestors of the new places can change, and on each level they are one stretch.
  const stretches: [start: number, items: T[]][] = [];
  for (let first = size, last = size + values.length - 1; last > 0;) {
    first = Math.max(parentOf(first), 0);
    last = parentOf(last);
    stretches.push([first, heap.slice(first, last + 1)]);
  }
  try {
    for (const value of values) siftUp(heap, compare, value);
  } catch (error) {
    heap.length = size;
    for (const [start, items] of stretches) items.forEach((item, offset) => (heap[start + offset] = item));
    throw error;
  }
}
