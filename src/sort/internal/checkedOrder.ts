import { assertFunction } from '../../internal/checks/assertFunction';
import { rankOf } from '../../internal/order/rankOf';
import type { Comparator } from '../../internal/order/Comparator';
import { compare } from '../compare';

/** Checks a comparator argument. The default one is made to report a value with no order under the caller's name. */
export function checkedOrder<T>(caller: string, cmp: Comparator<T>): Comparator<T> {
  assertFunction(caller, cmp, 'cmp');
  if (cmp !== compare) return cmp;
  return (a, b) => {
    rankOf(caller, a);
    rankOf(caller, b);
    return compare(a, b);
  };
}
