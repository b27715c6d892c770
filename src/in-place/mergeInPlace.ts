import { typeError } from '../internal/errors/typeError';
import { ownArguments } from '../internal/names/ownArguments';
import { childOf, childrenOf, putChild, type Branch } from '../internal/values/branches';
import { mergeKind } from '../internal/values/mergeKind';
import type { MergedAll } from '../object/mergeAll';
import { copyApart } from './internal/copyApart';

/**
 * Lays nested values over a target, from left to right, and changes the target.
 *
 * The rules are those of {@link mergeDeep}: plain objects and Maps are merged key by key, an array replaces an array (where
 * lodash's `merge` goes by position), and `undefined` does not overwrite. The objects and Maps of the target are changed,
 * not replaced, so one that it holds twice changes in both places. Only own keys are followed, so no source reaches a
 * prototype.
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
  ...sources: S
): T & MergedAll<S, T>;
export function mergeInPlace(target: object, ...sources: unknown[]): object {
  const isInstance =
    Object.prototype.toString.call(target) === '[object Object]' && !(Symbol.iterator in target);
  const kind = isInstance ? 'object' : mergeKind(target);
  if (!kind) throw typeError('mergeInPlace', 'target must be an object, a Map or an array', target);
  // After the first source, a primitive is the key that a callback gets.
  const layers = ownArguments(target, sources).filter((source, index) =>
    index === 0 ? source != null : Object(source) === source,
  );
  for (const source of layers) {
    if (mergeKind(source) !== kind)
      throw typeError('mergeInPlace', 'a source must be of the same kind as target', source);
  }

  for (const source of layers) {
    const copy = copyApart(source as Branch);
    if (Array.isArray(target)) target.length = 0;
    graft(target as Branch, copy);
  }
  return target;
}

/** Moves the parts of `source`, which no one else holds, into `target`. */
function graft(target: Branch, source: Branch): void {
  const pairs: [Branch, Branch][] = [[target, source]];
  const met = new Map<Branch, Set<Branch>>();

  // The loop also visits the pairs that it adds.
  for (const [into, from] of pairs) {
    const partners = met.get(from) ?? new Set();
    if (partners.has(into)) continue;
    met.set(from, partners.add(into));

    for (const [key, part] of childrenOf(from)) {
      const current = childOf(into, key);
      const kind = mergeKind(part);
      if (kind && kind !== 'array' && kind === mergeKind(current))
        pairs.push([current as Branch, part as Branch]);
      else if (part !== undefined || current === undefined) putChild(into, key, part);
    }
  }
}
