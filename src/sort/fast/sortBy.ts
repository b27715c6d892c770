// Keeps each key in a column of its own, and sorts indices: by radix for many numbers, and otherwise by merging.
import type { GetKey } from '../../internal/names/GetKey';
import { compare } from '../compare';
import { readKeys } from '../internal/readKeys';
import { sortByColumns } from '../internal/sortByColumns';
import { toColumn } from '../internal/toColumn';

export function fastSortBy<T>(array: readonly T[], readers: readonly GetKey<T>[]): T[] {
  const columns = readers.map((read) => toColumn('sortBy', readKeys('sortBy', array, read), compare));
  return sortByColumns(array, columns);
}
