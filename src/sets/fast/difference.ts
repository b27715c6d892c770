// Short lists are scanned, which saves building a Set. Many integers go in a bit table, about three times as fast.
import { toArray } from '../../internal/fast/toArray';
import { toLookup } from '../../internal/fast/toLookup';
import type { GetKey } from '../../internal/names/GetKey';
import { ownArguments } from '../../internal/names/ownArguments';
import { keepWhere } from './keepWhere';
import { keysOf } from './keysOf';
import { MAX_MARKED, markOf } from './markOf';

export function fastDifference<T>(items: Iterable<T>, others: readonly Iterable<T>[]): T[] {
  const unwanted = others.length === 1 ? toArray(others[0]) : ([] as T[]).concat(...others.map(toArray));
  return keepByMembership(items, unwanted, false);
}

export function fastDifferenceBy<T, U>(a: Iterable<T>, b: Iterable<U>, getKey: GetKey<T | U>): T[] {
  const unwanted = toLookup(keysOf(b, getKey));
  return keepWhere([a], (item, index) => !unwanted.has(getKey(item, index)));
}

export function fastRetain<T>(items: Iterable<T>, allowed: Iterable<T>): T[] {
  return keepByMembership(items, toArray(allowed), true);
}

export function fastWithout<T>(array: readonly T[], values: readonly T[]): T[] {
  const mayBeCallback = values.length > 1 && Array.isArray(values[values.length - 1]);
  return keepByMembership(array, mayBeCallback ? ownArguments(array, values) : values, false);
}

/** The items that are among `values`, or with `wanted` false, those that are not. */
function keepByMembership<T>(items: Iterable<T>, values: readonly T[], wanted: boolean): T[] {
  if (Array.isArray(items) && items.length <= MAX_MARKED && values.length <= MAX_MARKED) {
    return keepByScan(items, values, wanted);
  }
  const lookup = toLookup(values);
  return keepWhere([items], (item) => lookup.has(item) === wanted);
}

function keepByScan<T>(array: readonly T[], values: readonly T[], wanted: boolean): T[] {
  let marks = 0;
  for (let index = 0; index < values.length; index++) marks |= markOf(values[index]);

  const kept: T[] = [];
  for (let index = 0; index < array.length; index++) {
    const item = array[index];
    const isListed = (marks & markOf(item)) !== 0 && values.includes(item);
    if (isListed === wanted) kept.push(item);
  }
  return kept;
}
