import { assertCount } from '../../internal/checks/assertCount';
import { assertFunction } from '../../internal/checks/assertFunction';
import { assertIterable } from '../../internal/checks/assertIterable';
import { siftDown } from '../../internal/order/binaryHeap';
import { MISSING_RANK, rankOf } from '../../internal/order/rankOf';
import type { Comparator } from '../../internal/order/Comparator';
import { compare } from '../compare';

interface Contestant<T> {
  item: T;
  key: unknown;
  index: number;
}

/** The `count` items with the lowest keys, or with `sign` -1 the highest: best first, ties in input order. */
export function bestItems<T>(
  caller: string,
  items: Iterable<T>,
  count: number,
  getKey: (item: T, index: number) => unknown,
  sign: number,
): T[] {
  assertIterable(caller, items);
  assertCount(caller, count);
  assertFunction(caller, getKey, 'getKey');
  if (count === 0) return [];
  const worstFirst: Comparator<Contestant<T>> = (a, b) => sign * compare(b.key, a.key) || b.index - a.index;
  // Once full, this is a heap with the worst item at the root.
  const best: Contestant<T>[] = [];

  const enter = (item: T, key: unknown, index: number): void => {
    if (rankOf(caller, key) >= MISSING_RANK) return;
    if (best.length < count) {
      if (best.push({ item, key, index }) === count) best.sort(worstFirst);
    } else if (sign * compare(key, best[0].key) < 0) {
      siftDown(best, worstFirst, { item, key, index }, 0, count);
    }
  };

  if (Array.isArray(items)) {
    let worst: unknown;
    for (let index = 0; index < items.length; index++) {
      const key = getKey(items[index], index);
      // Between numbers, most items can be turned away without a call.
      if (typeof key === 'number' && typeof worst === 'number' && (sign < 0 ? key <= worst : key >= worst))
        continue;
      enter(items[index], key, index);
      if (best.length === count) worst = best[0].key;
    }
  } else {
    let index = 0;
    for (const item of items) enter(item, getKey(item, index), index++);
  }
  return best
    .sort(worstFirst)
    .reverse()
    .map(({ item }) => item);
}
