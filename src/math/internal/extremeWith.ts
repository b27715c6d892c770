import { assertFunction } from '../../internal/assertFunction';
import { assertIterable } from '../../internal/assertIterable';
import type { Comparator } from '../../internal/types';
import type { Direction } from './beats';

/** The first of the items that a comparator puts furthest in a direction. It never sees a missing item. */
export function extremeWith<T>(
  caller: string,
  items: Iterable<T>,
  cmp: Comparator<NonNullable<T>>,
  direction: Direction,
): NonNullable<T> | undefined {
  assertIterable(caller, items);
  assertFunction(caller, cmp);
  let best: NonNullable<T> | undefined;

  for (const item of items) {
    if (item == null) continue;
    if (Number.isNaN(typeof (item as { getTime?: unknown }).getTime === 'function' ? +item : item)) continue;
    if (best === undefined || cmp(item, best) * direction > 0) best = item;
  }
  return best;
}
