import { mergeDeep, type MergeDeepOptions } from '../mergeDeep';

/**
 * Lays any number of nested values over one another, from left to right, and changes none.
 *
 * Plain objects and Maps are merged key by key, and otherwise the later value wins, unless it is `undefined`. Each step
 * copies the result so far, so thousands of sources are slow. A cycle overflows the stack.
 *
 * @example
 * mergeAll([{ db: { port: 5432 } }, undefined, { db: { user: 'ann' } }]); // => { db: { port: 5432, user: 'ann' } }
 */
export function mergeAll<T extends object>(
  objects: Iterable<T | null | undefined>,
  options?: MergeDeepOptions,
): T {
  let merged: object = {};
  for (const source of objects) {
    if (source) merged = mergeDeep(merged, source, options);
  }
  return merged as T;
}
