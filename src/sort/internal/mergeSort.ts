import type { Comparator } from '../../internal/types';

const RUN = 8;

/**
 * A stable sort that may reuse `items` for its result. Unlike the built-in it lets the engine inline the
 * comparator, and hands it `undefined` items too.
 */
export function mergeSort<T>(items: T[], cmp: Comparator<T>): T[] {
  const { length } = items;
  for (let next = 1; next < length; next++) {
    const item = items[next];
    let slot = next;
    for (; slot % RUN > 0 && cmp(items[slot - 1], item) > 0; slot--) items[slot] = items[slot - 1];
    items[slot] = item;
  }

  let merged = length > RUN ? items.slice() : items;
  for (let width = RUN; width < length; width *= 2) {
    for (let out = 0; out < length;) {
      const middle = Math.min(out + width, length);
      const end = Math.min(middle + width, length);
      let left = out;
      let right = middle;
      // Runs that are already in order take one comparison, which makes sorted input cheap.
      if (right < end && cmp(items[right - 1], items[right]) > 0) {
        while (left < middle && right < end) {
          merged[out++] = cmp(items[left], items[right]) > 0 ? items[right++] : items[left++];
        }
      }
      while (left < middle) merged[out++] = items[left++];
      while (right < end) merged[out++] = items[right++];
    }
    [items, merged] = [merged, items];
  }
  return items;
}
