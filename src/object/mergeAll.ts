import { assertIterable } from '../internal/checks/collections';
import { typeError } from '../internal/errors/errors';
import { assertMergeable, mergeKind } from '../internal/values/mergeKind';
import type { OrderedJson } from '../json/parseJson';
import { fastMergeAll } from './fast/mergeAll';
import { mergeTwo } from './internal/mergeTwo';
import { readMergeOptions } from './internal/readMergeOptions';
import type { MergedDeep, MergeDeepOptions } from './mergeDeep';

/** The type that {@link mergeAll} gives for a list of the types `T`, laid over an `A`. */
export type MergedAll<T extends readonly unknown[], A = undefined> = T extends readonly [
  infer B,
  ...infer Rest,
]
  ? MergedAll<Rest, MergedDeep<A, B extends null ? undefined : B>>
  : NonNullable<T extends readonly [] ? A : A | MergedDeep<A, NonNullable<T[number]>>>;

/**
 * Lays any number of nested values over one another, from left to right, and changes none.
 *
 * Each step is a {@link mergeDeep}: plain objects and Maps are merged key by key, a later array replaces an earlier one,
 * and `undefined` does not overwrite. The result shares no plain object, array or Map with the inputs.
 *
 * O(n), where a shared part counts once for each path that leads to it. With `resolve`, each step copies the result so
 * far, which is quadratic where that keeps growing.
 *
 * @param objects - Plain objects, Maps or arrays, all of one kind. `null` and `undefined` are skipped.
 * @param options - How arrays are merged, and how to settle a clash in your own way.
 * @returns The merged value, or `{}` if there is nothing to merge.
 * @keywords deep merge many, layer settings, combine config files, merge, mergeWith, ChainMap
 * @example
 * mergeAll([{ db: { port: 5432 } }, undefined, { db: { user: 'ann' } }]); // => { db: { port: 5432, user: 'ann' } }
 * mergeAll([{ oat: 2 }, { oat: 5, rye: 1 }, { oat: 1 }], { resolve: (a, b) => a + b }); // => { oat: 8, rye: 1 }
 */
export function mergeAll<T extends readonly [object | null | undefined, ...(object | null | undefined)[]]>(
  objects: T,
  options?: MergeDeepOptions,
): MergedAll<T>;
export function mergeAll<T extends object>(
  objects: Iterable<T | null | undefined>,
  options?: MergeDeepOptions,
): T;
export function mergeAll<T extends OrderedJson<number | bigint>>(
  objects: Iterable<T> & (OrderedJson extends T ? unknown : never),
  options?: MergeDeepOptions,
): T;
export function mergeAll(objects: Iterable<unknown>, options?: MergeDeepOptions): unknown {
  assertIterable('mergeAll', objects, 'objects');
  const { arrays, resolve } = readMergeOptions('mergeAll', options);
  const sources = [...objects].filter((source) => source != null);
  const kind = mergeKind(sources[0]);
  for (const source of sources) {
    assertMergeable('mergeAll', source, 'each item');
    if (mergeKind(source) !== kind) throw typeError('mergeAll', 'all items must be of one kind', source);
  }
  const tuned = kind === 'object' && !resolve && fastMergeAll(sources as object[], arrays);
  if (tuned) return tuned;

  const [first = {}, second = kind === 'object' ? {} : undefined, ...others] = sources;
  // `resolve` may keep what it is shown, so with it nothing is changed afterwards.
  const unshared = resolve ? undefined : new Set();
  let merged = mergeTwo(first, second, arrays, resolve, unshared);
  for (const source of others) merged = mergeTwo(merged, source, arrays, resolve, unshared);
  return merged;
}
