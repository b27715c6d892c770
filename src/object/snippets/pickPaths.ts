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
  const pick = (node: object, lists: (readonly PropertyKey[])[]): object | undefined => {
    const below = new Map<PropertyKey, PropertyKey[][]>();
    for (const keys of lists) {
      for (const key of keysForStep('pickPaths', node, keys)) {
        below.set(key, [...(below.get(key) ?? []), keys.slice(1)]);
      }
    }

    const entries: [PropertyKey, unknown][] = [];
    for (const [key, rests] of below) {
      const child = Reflect.get(node, key);
      const isWhole = rests.some((rest) => rest.length === 0);
      const part = !isWhole && Object(child) === child ? pick(child, rests) : undefined;
      if (isWhole || part) entries.push([key, isWhole ? child : part]);
    }

    const hasWildcard = lists.some(([step]) => step === '*');
    if (entries.length === 0 && !(hasWildcard && below.size === 0)) return undefined;
    const picked = Object.fromEntries(entries);
    return Array.isArray(node) ? [...Object.assign(Array(hasWildcard ? node.length : 0), picked)] : picked;
  };
  return pick(object, [...paths].map(toKeys)) ?? (Array.isArray(object) ? [] : {});
}
