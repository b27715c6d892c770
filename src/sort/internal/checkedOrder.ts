import { assertFunction } from '../../internal/assertFunction';
import { rankOf } from '../../internal/rankOf';
import type { Comparator } from '../../internal/types';
import { compare } from '../compare';

/** Checks a comparator argument. The default one is made to report a value with no order under the caller's name. */
export function checkedOrder<T>(caller: string, cmp: Comparator<T>): Comparator<T> {
  assertFunction(caller, cmp);
  if (cmp !== compare) return cmp;
  return (a, b) => {
    rankOf(caller, a);
    rankOf(caller, b);
    return compare(a, b);
  };
}
