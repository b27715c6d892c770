// A heap keeps the worst of the best items at hand, and between numbers most others are turned away without a call.
// The best 10 of 1,000 are found at twice the speed of the body, and of 100,000 at 1.3 to 2 times.
import type { GetKey } from '../../internal/names/GetKey';
import { siftDown } from '../../internal/order/binaryHeap';
import type { Comparator } from '../../internal/order/Comparator';
import { isMissingKey } from '../../internal/order/missing';
import { compare } from '../compare';

interface Contestant<T> {
  item: T;
  key: unknown;
  index: number;
}

/** The `count` items with the lowest keys, or with `sign` -1 the highest: best first, ties in input order. */
export function bestItems<T>(
  caller: string,
  array: readonly T[],
  count: number,
  getKey: GetKey<T>,
  sign: number,
): T[] {
  const worstFirst: Comparator<Contestant<T>> = (a, b) => sign * compare(b.key, a.key) || b.index - a.index;
  // Once full, this is a heap with the worst item at the root.
  const best: Contestant<T>[] = [];
  let worst: unknown;

  for (let index = 0; index < array.length; index++) {
    const key = getKey(array[index], index);
    if (typeof key === 'number' && typeof worst === 'number' && sign * key >= sign * worst) continue;
    if (isMissingKey(caller, key)) continue;
    if (best.length < count) {
      best.push({ item: array[index], key, index });
      if (best.length < count) continue;
      best.sort(worstFirst);
    } else if (sign * compare(key, worst) < 0) {
      siftDown(best, worstFirst, { item: array[index], key, index }, 0, count);
    }
    worst = best[0].key;
  }
  return best
    .sort(worstFirst)
    .reverse()
    .map(({ item }) => item);
}
