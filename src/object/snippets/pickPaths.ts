import { toKeys } from '../../internal/snippets/toKeys';
import { keysForStep } from './keysForStep';

/**
 * Copies what lies at some paths of nested plain objects and arrays. Items keep their positions.
 *
 * A path is an array of keys, or a string such as `'pets[0].name'`, whose syntax is not checked. The step `*` means every
 * item or value. An absent path is skipped. One that goes into another kind of object, or ends at an array's item, throws,
 * and so does a name in place of an index.
 *
 * @example
 * pickPaths({ id: 1, address: { city: 'Ely', street: 'Fen Road' } }, ['address.city']); // => { address: { city: 'Ely' } }
 */
export function pickPaths(object: object, paths: readonly (string | readonly PropertyKey[])[]): unknown {
  if (typeof paths === 'string') throw new TypeError('pickPaths: paths must be a list');

  /** What the paths name inside a node, or `undefined` if they find nothing. */
  function pick(node: object, lists: (readonly PropertyKey[])[]): object | undefined {
    const restsByKey = new Map<PropertyKey, PropertyKey[][]>();
    for (const keys of lists) {
      for (const key of keysForStep('pickPaths', node, keys)) {
        restsByKey.set(key, [...(restsByKey.get(key) ?? []), keys.slice(1)]);
      }
    }

    const found = new Map<PropertyKey, unknown>();
    for (const [key, rests] of restsByKey) {
      const child = Reflect.get(node, key);
      if (rests.some((rest) => rest.length === 0)) {
        found.set(key, child);
      } else if (Object(child) === child) {
        const part = pick(child, rests);
        if (part) found.set(key, part);
      }
    }

    // `*` keeps an empty object or array, and the length of an array.
    const hasWildcard = lists.some(([step]) => step === '*');
    const keepsEmpty = hasWildcard && restsByKey.size === 0;
    if (found.size === 0 && !keepsEmpty) return undefined;
    if (!Array.isArray(node)) return Object.fromEntries(found);
    const last = [...found.keys()].reduce((greatest: number, key) => Math.max(greatest, Number(key)), -1);
    const length = hasWildcard ? node.length : last + 1;
    return Array.from({ length }, (_, index) => found.get(String(index)));
  }

  return pick(object, [...paths].map(toKeys)) ?? (Array.isArray(object) ? [] : {});
}
