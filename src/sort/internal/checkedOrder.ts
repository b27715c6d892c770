import { assertFunction } from '../../internal/checks/kinds';
import type { Comparator } from '../../internal/order/Comparator';
import { rankOf } from '../../internal/order/rankOf';
import { compare } from '../compare';

/**
 * Checks a comparator argument. A default one is made to report a value with no order under the caller's name.
 * @snippet omit
 */
export function checkedOrder<T>(caller: string, cmp: Comparator<T>, otherDefault = compare): Comparator<T> {
  assertFunction(caller, cmp, 'cmp');
  if (cmp !== compare && cmp !== otherDefault) return cmp;
  return (a, b) => {
    rankOf(caller, a);
    rankOf(caller, b);
    return cmp(a, b);
  };
}
