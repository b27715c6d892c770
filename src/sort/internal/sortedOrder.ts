import { isDate } from '../../internal/isDate';
import type { Comparator } from '../../internal/types';
import { compare } from '../compare';
import { mergeSort } from './mergeSort';
import { MIN_RADIX_ITEMS, radixSort } from './radixSort';

/** The indices of the items in sorted order. Each column holds one key per item, and later ones break ties. */
export function sortedOrder(length: number, columns: readonly (readonly unknown[])[]): ArrayLike<number> {
  const indices = Array<number>(length);
  for (let index = 0; index < length; index++) indices[index] = index;

  if (length >= MIN_RADIX_ITEMS) {
    const numeric = columns.map(toNumbers);
    if (numeric.every((keys) => keys !== undefined)) {
      return numeric.reduceRight<Uint32Array>(radixSort, new Uint32Array(indices));
    }
  }

  const byColumn = columns.map(
    (keys): Comparator<number> =>
      (a, b) =>
        compare(keys[a], keys[b]),
  );
  return byColumn.length === 0
    ? indices
    : mergeSort(
        indices,
        byColumn.reduce((first, next) => (a, b) => first(a, b) || next(a, b)),
      );
}

/** The keys as doubles, if they are all numbers or all Dates and none is missing. */
function toNumbers(keys: readonly unknown[]): Float64Array | undefined {
  const dates = isDate(keys[0]);
  const numbers = new Float64Array(keys.length);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (dates ? !isDate(key) : typeof key !== 'number') return undefined;
    numbers[index] = dates ? (key as Date).getTime() : (key as number);
    if (Number.isNaN(numbers[index])) return undefined;
  }
  return numbers;
}
