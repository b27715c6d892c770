import type { GetKey } from '../../internal/names/GetKey';
import { readerOf } from '../../internal/names/readerOf';
import { readProperty } from '../../internal/names/readProperty';
import type { SortKey } from './types';

/** Turns a property name into the function that reads it. */
export function toKeyReader<T>(caller: string, key: SortKey<T>): GetKey<T> {
  if (typeof key === 'function') return key;
  const isName = ['string', 'number', 'symbol'].includes(typeof key);
  if (!isName || /[.[]/.test(String(key))) return readPathOrRefuse(caller, key);
  return (item) => readProperty(item, key);
}

/** @snippet as throw new TypeError(`${caller}: write this key as a function`) - paths as keys */
function readPathOrRefuse(caller: string, key: unknown): (item: unknown) => unknown {
  return readerOf(caller, key);
}
