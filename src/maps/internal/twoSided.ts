import type { Comparator } from '../../internal/order/Comparator';

/** A comparator fit for the built-in sort, to which the `false` of `(a, b) => a > b` would be a tie. */
export function twoSided<T>(cmp: Comparator<T>): Comparator<T> {
  return (a, b) => {
    const order = cmp(a, b);
    return (order as unknown) === false ? -cmp(b, a) : order;
  };
}
