import { describeValue } from '../../internal/errors/describeValue';
import type { SortKey } from './types';

/** Turns a property name into the function that reads it. */
export function toKeyReader<T>(caller: string, key: SortKey<T>): (item: T, index: number) => unknown {
  if (typeof key === 'function') return key;
  if (key == null || typeof key === 'object') {
    throw new TypeError(`${caller}: a key must be a function or a property name, got ${describeValue(key)}`);
  }
  // Getters of a class count, but what every object inherits is not data.
  const builtIn = key in Object.prototype;
  return (item) =>
    item == null || (builtIn && !Object.hasOwn(item, key)) ? undefined : item[key as keyof T];
}
