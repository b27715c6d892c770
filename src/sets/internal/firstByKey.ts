import type { GetKey } from '../../internal/names/GetKey';

/** The first item for each key, in the input's order. */
export function firstByKey<T>(items: Iterable<T>, getKey: GetKey<T>): Map<unknown, T> {
  const firsts = new Map<unknown, T>();
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    if (!firsts.has(key)) firsts.set(key, item);
  }
  return firsts;
}
