// The rows of a ValueSortedMap. Its Map finds them by key, and its tree holds them by value.
import type { SortedRange } from '../../internal/btree/range';
import { compareStrictly } from '../../internal/containers/readComparator';
import type { Comparator } from '../../internal/order/Comparator';

/** A row never changes, so clones and loops can share it. */
export interface Row<K, V> {
  readonly key: K;
  readonly value: V;
  /** The tree's clock when it was set. This tells rows with equal values apart, so bisection finds each one. */
  readonly clock: number;
}

/** Maps with one comparator share one order of rows, since deep equality tells functions apart by identity. */
const rowOrders = /* @__PURE__ */ new WeakMap<object, unknown>();

export function createRow<K, V>(key: K, value: V, clock: number): Row<K, V> {
  // A Map stores -0 as 0.
  return { key: key === 0 ? (0 as K) : key, value, clock };
}

export function entryOf<K, V>(row: Row<K, V>): [K, V] {
  return [row.key, row.value];
}

/** Orders rows by value, and then by when they were set. */
export function rowOrder<V>(compare: Comparator<V>): Comparator<Row<unknown, V>> {
  if (!rowOrders.has(compare)) {
    rowOrders.set(compare, (a: Row<unknown, V>, b: Row<unknown, V>) => {
      const order = compareStrictly('ValueSortedMap', compare, a.value, b.value);
      if (order < 0) return -1;
      if (order > 0) return 1;
      return a.clock - b.clock;
    });
  }
  return rowOrders.get(compare) as Comparator<Row<unknown, V>>;
}

/** A bound that stands just before all the rows of a value. It is only compared, so it needs no key. */
export function rowBefore<K, V>(value: V): Row<K, V> {
  return { value, clock: -Infinity } as Row<K, V>;
}

function rowAfter<K, V>(value: V): Row<K, V> {
  return { value, clock: Infinity } as Row<K, V>;
}

/** Turns bounds on values into bounds on rows. */
export function rowRange<K, V>({ gt, gte, lt, lte, reverse }: SortedRange<V>): SortedRange<Row<K, V>> {
  return {
    gt: gt === undefined ? undefined : rowAfter(gt),
    gte: gte === undefined ? undefined : rowBefore(gte),
    lt: lt === undefined ? undefined : rowBefore(lt),
    lte: lte === undefined ? undefined : rowAfter(lte),
    reverse,
  };
}
