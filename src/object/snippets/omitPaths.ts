import { toKeys } from '../../internal/snippets/toKeys';
import { keysForStep } from './keysForStep';

/**
 * Copies nested plain objects and arrays without the properties at some paths. What is off the paths is shared.
 *
 * A path is an array of keys, or a string such as `'members[0].token'`, whose syntax is not checked. The step `*` means
 * every item or value. An absent path is fine. One that goes into another kind of object, or ends at an array's item,
 * throws, and so does a name in place of an index.
 *
 * @example
 * omitPaths({ members: [{ name: 'Ann', token: 't' }] }, ['members.*.token']); // => { members: [{ name: 'Ann' }] }
 */
export function omitPaths(object: object, paths: readonly (string | readonly PropertyKey[])[]): unknown {
  if (typeof paths === 'string') throw new TypeError('omitPaths: paths must be a list');

  const copyOf = (node: object): object => (Array.isArray(node) ? [...node] : { ...node });

  function omit(node: object, keys: readonly PropertyKey[]): object {
    const copy = copyOf(node) as Record<PropertyKey, unknown>;
    for (const key of keysForStep('omitPaths', node, keys)) {
      const child = copy[key];
      if (keys.length === 1) delete copy[key];
      else if (Object(child) === child) copy[key] = omit(child as object, keys.slice(1));
    }
    return copy;
  }

  // The result is a new object even when there are no paths.
  return copyOf([...paths].map(toKeys).reduce(omit, object));
}
