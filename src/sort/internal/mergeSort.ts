import type { Comparator } from '../../internal/order/Comparator';

const MAX_INSERTED = 12;

/** A list of indices: a typed array where there are many. */
export type Indices = number[] | Uint32Array;

/**
 * Stably sorts a range of indices by the keys that they point to. Unlike the built-in sort, it lets the engine
 * inline the comparator. A range that is already in order takes one comparison per item.
 */
export function mergeSort(
  order: Indices,
  start: number,
  end: number,
  keys: readonly unknown[],
  cmp: Comparator<unknown>,
): void {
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
  mergeSort(order, start, middle, keys, cmp);
  mergeSort(order, middle, end, keys, cmp);
  if (!(cmp(keys[order[middle - 1]], keys[order[middle]]) > 0)) return;

  const front = order.slice(start, middle);
  for (let left = 0, right = middle, out = start; left < front.length; out++) {
    order[out] =
      right < end && cmp(keys[front[left]], keys[order[right]]) > 0 ? order[right++] : front[left++];
  }
}
