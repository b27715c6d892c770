import type { Comparator } from '../../internal/order/Comparator';

/**
 * A test of whether an item ties with one of `other`. It walks along `other` once, so it must be given ascending
 * items. With `useUp`, each item of `other` matches only once.
 */
export function tieTest<T>(other: readonly T[], cmp: Comparator<T>, useUp: boolean): (item: T) => boolean {
  let at = 0;
  return (item) => {
    for (; at < other.length; at++) {
      const order = cmp(item, other[at]);
      if (order > 0) continue;
      if (!order && useUp) at++;
      return !order;
    }
    return false;
  };
}
