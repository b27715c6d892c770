import { KeySet } from './KeySet';

/** Up to this many values, scanning them is faster than hashing them. */
export const MAX_SCANNED = 16;

/** A test for being one of `values`, in constant time. It may go on reading them, so they must not change. */
export function memberTest(values: readonly unknown[]): (key: unknown) => boolean {
  if (values.length <= MAX_SCANNED) return (key) => values.includes(key);
  if (!Number.isInteger(values[0])) {
    const set = new Set(values);
    return (key) => set.has(key);
  }
  const integers = new KeySet(values.length);
  for (let index = 0; index < values.length; index++) integers.add(values[index]);
  return (key) => integers.has(key);
}
