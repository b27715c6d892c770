import { typeError } from '../errors/typeError';
import { pathReader } from './pathReader';
import { readProperty } from './readProperty';

/**
 * The function that a property name stands for. The caller's overload says what it returns.
 * @snippet omit
 */
export function readerOf<K = unknown>(caller: string, name: unknown): (item: unknown) => K {
  if (typeof name !== 'string' && typeof name !== 'number' && typeof name !== 'symbol') {
    throw typeError(caller, 'a key must be a function or a property name', name);
  }
  if (typeof name === 'string' && /[.[]/.test(name)) return pathReader(name) as (item: unknown) => K;
  return (item) => readProperty(item, name) as K;
}
