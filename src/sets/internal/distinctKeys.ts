import type { GetKey } from '../../internal/names/GetKey';

export function distinctKeys<T>(items: Iterable<T>, getKey: GetKey<T>): Set<unknown> {
  const keys = new Set<unknown>();
  let index = 0;
  for (const item of items) keys.add(getKey(item, index++));
  return keys;
}
