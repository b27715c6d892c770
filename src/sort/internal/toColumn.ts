import type { Comparator } from '../../internal/order/Comparator';
import { MISSING_RANK, rankOf } from '../../internal/order/rankOf';
import { isObjectLike } from '../../internal/values/shapes';
import { toKeyOrder } from './toKeyOrder';
import type { SortOrder } from './types';

/** Sets of the ranks that `rankOf` gives, with a bit for each. */
const NUMBERS = 0b10;
const DATES = 0b100;
const STRINGS = 0b1000;

/** One key for each item, and how to order those keys. */
export interface SortColumn {
  keys: readonly unknown[];
  cmp: Comparator<unknown>;
  /** -1 for `'desc'`, and otherwise 1. */
  sign: number;
  /** What the keys are, apart from missing ones. They are primitives, unless `'other'`, as they are to a comparator. */
  kind: 'numbers' | 'strings' | 'other';
}

/**
 * Pairs keys with their order. With `'asc'` or `'desc'`, a key that has no place in it throws here, under the caller's
 * name, and the same look at each key tells what kind they all are.
 */
export function toColumn(caller: string, keys: readonly unknown[], order: SortOrder = 'asc'): SortColumn {
  const cmp = toKeyOrder(caller, order);
  const sign = order === 'desc' ? -1 : 1;
  if (typeof order === 'function') return { keys, cmp, sign, kind: 'other' };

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
      hasObjects ||= isObjectLike(key);
    }
  }
  const kind = ranks === NUMBERS || ranks === DATES ? 'numbers' : ranks === STRINGS ? 'strings' : 'other';
  // Dates and their like have the order of their numbers, which are far cheaper to compare.
  if (hasObjects && kind !== 'other') keys = keys.map((key) => (isObjectLike(key) ? key.valueOf() : key));
  return { keys, cmp, sign, kind };
}
