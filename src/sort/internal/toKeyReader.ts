import { typeError } from '../../internal/errors/typeError';
import type { GetKey } from '../../internal/names/GetKey';
import { pathReader } from '../../internal/names/pathReader';
import { readProperty } from '../../internal/names/readProperty';
import type { SortKey } from './types';

/** Turns a property name into the function that reads it. */
export function toKeyReader<T>(caller: string, key: SortKey<T>): GetKey<T> {
  if (typeof key === 'function') return key;
  if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'symbol') {
    throw typeError(caller, 'a key must be a function or a property name', key);
  }
  if (typeof key === 'string' && /[.[]/.test(key)) return pathReader(key);
  return (item) => readProperty(item, key);
}
