import { MIN_TABLE_KEYS } from './IntegerSlots';
import { KeySet } from './KeySet';

/** The values as a set. On anything but many integers, no loop is as fast as the constructor of `Set`. */
export function toLookup(values: readonly unknown[]): KeySet | Set<unknown> {
  if (values.length < MIN_TABLE_KEYS || !Number.isInteger(values[0])) return new Set(values);
  const integers = new KeySet(values.length);
  for (let index = 0; index < values.length; index++) integers.add(values[index]);
  return integers;
}
