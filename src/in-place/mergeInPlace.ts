import { typeError } from '../internal/errors/errors';
import { ownArguments } from '../internal/names/callbackArguments';
import type { Branch } from '../internal/values/branches';
import { mergeKind } from '../internal/values/mergeKind';
import type { MergedAll } from '../object/mergeAll';
import { copyApart } from './internal/copyApart';
import { graft, isInstance } from './internal/graft';
import { shorten } from './internal/shorten';

/**
 * Lays nested values over a target, from left to right, and changes the target.
 *
 * The rules are those of {@link mergeDeep}: plain objects and Maps are merged key by key, an array replaces an array (where
 * lodash's `merge` goes by position), and `undefined` does not overwrite. The objects and Maps of the target are changed,
 * not replaced, so one that it holds twice changes in both places.
 *
 * It reads and writes through own keys and the accessors of a class, as {@link setInPlace} does, so no source reaches a
 * prototype. An instance within the target is replaced, unless a getter gives it and its class has setters, as with the
 * nested parts of a database document: then it is merged into.
 *
 * What comes from a source is copied, so a later merge never changes the source. Cycles are fine. O(n) in the size of the
 * sources, where an object counts once for each path that leads to it.
 *
 * @param target - A plain object, an instance of a class, a Map or an array.
 * @param sources - Values of the same kind, or plain objects for an instance. `null` and `undefined` are skipped.
 * @returns The target.
 * @keywords merge, deep assign, deep extend, mutating merge, update nested state
 * @example
 * const settings = { db: { host: 'localhost', port: 5432 } };
 * mergeInPlace(settings, { db: { port: 6000 } }, { debug: true });
 * settings; // => { db: { host: 'localhost', port: 6000 }, debug: true }
 */
export function mergeInPlace<T extends object, S extends readonly (object | null | undefined)[]>(
  target: T,
  ...sources: [...S]
): T & MergedAll<S, T>;
export function mergeInPlace(target: object, ...given: unknown[]): object {
  const sources = sourcesAmong(target, given);
  const kind = isInstance(target) ? 'object' : mergeKind(target);
  if (!kind) throw typeError('mergeInPlace', 'target must be an object, a Map or an array', target);
  for (const source of sources) {
    if (mergeKind(source) !== kind)
      throw typeError('mergeInPlace', 'a source must be of the same kind as target', source);
  }

  for (const source of sources) {
    const copy = copyApart(source as Branch);
    if (Array.isArray(target)) shorten(target, 0);
    graft(target, copy);
  }
  return target;
}

/** The sources that are there. After the first, a primitive is the key that a callback gets. */
function sourcesAmong(target: object, given: readonly unknown[]): unknown[] {
  return ownArguments(target, given).filter((source, index) =>
    index === 0 ? source != null : Object(source) === source,
  );
}
