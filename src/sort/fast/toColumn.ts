// One look at all the keys tells whether they are all numbers or all strings, which can be sorted without comparing.
import type { Comparator } from '../../internal/order/Comparator';
import { MISSING_RANK, rankOf } from '../../internal/order/rankOf';
import { isObject } from '../../internal/values/isObject';
import { compare } from '../compare';

/** Sets of the ranks that `rankOf` gives, with a bit for each. */
const NUMBERS = 0b10;
const DATES = 0b100;
const STRINGS = 0b1000;

/** One key for each item, and how to order those keys. */
export interface SortColumn {
  keys: readonly unknown[];
  cmp: Comparator<unknown>;
  /** 1 for the default order, -1 for its descending twin, and 0 for any other comparator. */
  sign: number;
  /** What the keys are, apart from missing ones. Unless they are `'other'`, all are primitives. */
  kind: 'numbers' | 'strings' | 'other';
}

/** Pairs keys with their order. A key that has no place in a default order throws here, under the caller's name. */
export function toColumn(
  caller: string,
  keys: readonly unknown[],
  cmp = compare,
  sign = cmp === compare ? 1 : 0,
): SortColumn {
  if (sign === 0) return { keys, cmp, sign, kind: 'other' };
  let ranks = 0;
  let hasObjects = false;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (typeof key === 'number') {
      if (!Number.isNaN(key)) ranks |= NUMBERS;
    } else if (typeof key === 'string') {
      ranks |= STRINGS;
    } else {
      const rank = rankOf(caller, key);
      if (rank < MISSING_RANK) ranks |= 1 << rank;
      hasObjects ||= isObject(key);
    }
  }
  const kind = ranks === NUMBERS || ranks === DATES ? 'numbers' : ranks === STRINGS ? 'strings' : 'other';
  // Dates and their like have the order of their numbers, which are far cheaper to compare.
  if (hasObjects && kind !== 'other') keys = keys.map((key) => (isObject(key) ? key.valueOf() : key));
  return { keys, cmp, sign, kind };
}
