import { assertFunction } from '../checks/assertFunction';
import type { Comparator } from '../order/Comparator';
import type { SortedOptions } from './types';

/** For an entry, a range or options. Read as a range, a number would select everything. */
export function assertObject(caller: string, what: string, value: unknown): void {
  if (typeof value !== 'object' || value === null) {
    throw new TypeError(`${caller}: ${String(value)} is not ${what}`);
  }
}

export function comparatorOf<T>(
  caller: string,
  options: SortedOptions<T> = {},
  fallback: Comparator<T>,
): Comparator<T> {
  assertObject(caller, 'an options object', options);
  const { compare = fallback } = options;
  assertFunction(caller, compare, 'compare');
  return compare;
}
