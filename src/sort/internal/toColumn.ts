import { MISSING_RANK, rankOf } from '../../internal/order/rankOf';
import type { Comparator } from '../../internal/order/Comparator';
import { compare } from '../compare';
import type { SortColumn } from './types';

/** Pairs keys with their order. A key that has no place in a default order throws here, under the caller's name. */
export function toColumn<K>(
  caller: string,
  keys: readonly K[],
  cmp: Comparator<K>,
  sign = +(cmp === compare),
): SortColumn {
  let onlyDates = sign !== 0;
  for (let index = 0; sign !== 0 && index < keys.length; index++) {
    const rank = rankOf(caller, keys[index]);
    onlyDates &&= rank === 2 || rank >= MISSING_RANK;
  }
  // Times have the order of their Dates, and are far cheaper to compare.
  return { keys: onlyDates ? keys.map((key) => key && +key) : keys, cmp: cmp as Comparator<unknown>, sign };
}
