// The tuned sorts keep each key in a column of its own, and make no object for an item. On numbers, Dates and
// strings they gain from two times, on a list of 20, to five times and more on a long one.
import { toArray } from '../../internal/fast/toArray';
import { readerOf } from '../../internal/names/readerOf';
import type { Comparator } from '../../internal/order/Comparator';
import { toKeyOrder } from '../internal/toKeyOrder';
import type { SortKey, SortOrder } from '../internal/types';
import { sortedOrder } from './sortedOrder';
import { type SortColumn, toColumn } from './toColumn';

/** Two items take one comparison, whatever the method. */
export function isWorthTuning(items: Iterable<unknown>): boolean {
  return !Array.isArray(items) || items.length > 2;
}

export function fastSort<T>(items: Iterable<T>, cmp: Comparator<T>): T[] {
  const array = toArray(items);
  return sortByColumns(array, [toColumn('sort', array, cmp as Comparator<unknown>)]);
}

export function fastSortIndices<T>(items: Iterable<T>, cmp: Comparator<T>): number[] {
  const array = toArray(items);
  return sortedOrder(array.length, [toColumn('sortIndices', array, cmp as Comparator<unknown>)]);
}

export function fastSortBy<T>(
  items: Iterable<T>,
  keys: readonly (SortKey<T> | readonly SortKey<T>[])[],
): T[] {
  const array = toArray(items);
  const columns: SortColumn[] = [];
  // `flat()` would take as long as sorting ten items does.
  for (const given of keys) {
    for (const key of Array.isArray(given) ? given : [given]) {
      columns.push(toColumn('sortBy', readKeys('sortBy', array, key)));
    }
  }
  return sortByColumns(array, columns);
}

export function fastOrderBy<T>(
  items: Iterable<T>,
  keys: readonly SortKey<T>[],
  orders: readonly (SortOrder | undefined)[],
): T[] {
  const array = toArray(items);
  const columns = keys.map((key, level) => {
    const cmp = toKeyOrder('orderBy', orders[level]);
    return toColumn(
      'orderBy',
      readKeys('orderBy', array, key),
      cmp,
      orders[level] === 'desc' ? -1 : undefined,
    );
  });
  return sortByColumns(array, columns);
}

function readKeys<T>(caller: string, array: readonly T[], key: SortKey<T>): unknown[] {
  const read = typeof key === 'function' ? key : readerOf(caller, key);
  const keys = Array<unknown>(array.length);
  for (let index = 0; index < keys.length; index++) keys[index] = read(array[index], index);
  return keys;
}

function sortByColumns<T>(array: readonly T[], columns: readonly SortColumn[]): T[] {
  const order = sortedOrder(array.length, columns);
  const sorted = Array<T>(order.length);
  for (let index = 0; index < sorted.length; index++) sorted[index] = array[order[index]];
  return sorted;
}
