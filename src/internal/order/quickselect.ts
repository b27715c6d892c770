import type { Comparator } from './Comparator';

/**
 * Rearranges `items` so that `items[index]` is what a sort would put there, with nothing greater before it and
 * nothing smaller after it, and returns that item. Ties end up in any order. No item may be `undefined`, which the
 * built-in sort would not show to `cmp`.
 *
 * Expected O(n). When the pivots keep being bad it sorts what is left, so the worst case is O(n log n).
 */
export function quickselect<T>(items: T[], index: number, cmp: Comparator<T>): T {
  let low = 0;
  let high = items.length - 1;

  for (let budget = 8 * items.length; low < high; budget -= high - low + 1) {
    if (budget < 0) {
      const rest = items.slice(low, high + 1).sort(cmp);
      for (let offset = 0; offset < rest.length; offset++) items[low + offset] = rest[offset]!;
      break;
    }
    // Hashing the budget scatters the pivots, so that no common pattern in the input is a bad case.
    const pivot = items[low + ((Math.imul(budget, 0x9e3779b1) >>> 1) % (high - low + 1))]!;
    let left = low;
    let right = high;
    while (left <= right) {
      while (left < high && cmp(items[left]!, pivot) < 0) left++;
      while (right > low && cmp(items[right]!, pivot) > 0) right--;
      if (left > right) break;
      const item = items[left]!;
      items[left++] = items[right]!;
      items[right--] = item;
    }
    if (right < index) low = left;
    if (index < left) high = right;
  }
  return items[index]!;
}
