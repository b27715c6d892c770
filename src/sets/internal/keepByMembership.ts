import { toLookup } from '../../internal/fast/toLookup';
import { keepWhere } from './keepWhere';
import { MAX_SCANNED } from './limits';

/** The items that are among `values`, or with `wanted` false, those that are not. */
export function keepByMembership<T>(items: Iterable<T>, values: readonly unknown[], wanted: boolean): T[] {
  if (Array.isArray(items) && items.length <= MAX_SCANNED && values.length <= MAX_SCANNED) {
    return keepByScan(items, values, wanted);
  }
  const lookup = toLookup(values);
  return keepWhere([items], (item) => lookup.has(item) === wanted);
}

function keepByScan<T>(array: readonly T[], values: readonly unknown[], wanted: boolean): T[] {
  const kept: T[] = [];
  for (let index = 0; index < array.length; index++) {
    if (values.includes(array[index]) === wanted) kept.push(array[index]);
  }
  return kept;
}
