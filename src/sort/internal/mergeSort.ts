// Unlike the built-in sort, a merge sort written out lets the engine inline the comparator, and shows it `undefined`.
// It only asks whether an earlier key goes after a later one, so even `(a, b) => a > b` works.
import type { SortColumn } from './toColumn';

const MAX_INSERTED = 12;

/** Stably sorts a range of indices by their keys. A range that is already in order takes one comparison per item. */
export function mergeSort(order: number[], start: number, end: number, column: SortColumn): void {
  const { keys, cmp } = column;
  if (end - start <= MAX_INSERTED) {
    for (let next = start + 1; next < end; next++) {
      const index = order[next];
      const key = keys[index];
      let slot = next;
      for (; slot > start && cmp(keys[order[slot - 1]], key) > 0; slot--) order[slot] = order[slot - 1];
      order[slot] = index;
    }
    return;
  }

  const middle = (start + end) >>> 1;
  mergeSort(order, start, middle, column);
  mergeSort(order, middle, end, column);
  if (!(cmp(keys[order[middle - 1]], keys[order[middle]]) > 0)) return;

  const front = order.slice(start, middle);
  for (let left = 0, right = middle, out = start; left < front.length; out++) {
    order[out] =
      right < end && cmp(keys[front[left]], keys[order[right]]) > 0 ? order[right++] : front[left++];
  }
}
