// The rows of a ValueSortedMap. Its Map finds them by key, and its tree holds them by value.
import type { SortedRange } from '../../internal/btree/range';
import { assertObject } from '../../internal/sorted/checks';
import type { Comparator } from '../../internal/order/Comparator';

/** A row never changes, so clones and loops can share it. */
export interface Row<K, V> {
  readonly key: K;
  readonly value: V;
  /** The tree's clock when it was set. This makes every row distinct, so one is found by bisection among equal values too. */
  readonly clock: number;
}

export function createRow<K, V>(key: K, value: V, clock: number): Row<K, V> {
  // A Map stores -0 as 0.
  return { key: key === 0 ? (0 as K) : key, value, clock };
}

export function entryOf<K, V>(row: Row<K, V>): [K, V] {
  return [row.key, row.value];
}

export function rowOrder<V>(compare: Comparator<V>): Comparator<Row<unknown, V>> {
  return (a, b) => compare(a.value, b.value) || a.clock - b.clock;
}

/** Turns bounds on values into bounds on rows. They have no clock, so each ties with all the rows of its value. */
export function rowRange<K, V>(caller: string, range: SortedRange<V>): SortedRange<Row<K, V>> {
  assertObject(caller, 'a range', range);
  const [gt, gte, lt, lte] = [range.gt, range.gte, range.lt, range.lte].map((value) =>
    value === undefined ? undefined : ({ value } as Row<K, V>),
  );
  return { gt, gte, lt, lte, reverse: range.reverse };
}
