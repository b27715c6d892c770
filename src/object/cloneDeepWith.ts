import { assertFunction } from '../internal/checks/kinds';
import { blankOf } from './internal/blankOf';
import { copyGraph } from './internal/copyGraph';

/**
 * Copies a value and everything in it, as {@link cloneDeep} does, but asks you first about each part.
 *
 * This is the way to copy a class with `#private` fields, to share something on purpose, or to blank out a secret.
 * `customize` sees the root first, then the parts of each object, primitives included. What it gives is used as it is, and
 * is not looked into. It is asked at each reference to a shared object, and about a Map's key only if that is an object.
 * O(n).
 *
 * @param value - The value to copy.
 * @param customize - Gets `(part, key, parent)`, and gives the part's copy, or `undefined` for "as usual". The root has no
 * key and no parent. In a Set, a member is its own key.
 * @returns The copy. Its type takes it that `customize` keeps the type of each part.
 * @keywords custom deep copy, copy private fields, redact, replace nested values, __deepcopy__
 * @example
 * const login = { user: 'ann', auth: { token: 't0p' } };
 * cloneDeepWith(login, (_, key) => (key === 'token' ? '***' : undefined)); // => { user: 'ann', auth: { token: '***' } }
 */
export function cloneDeepWith<T>(
  value: T,
  customize: (part: unknown, key: unknown, parent: object | undefined) => unknown,
): T {
  assertFunction('cloneDeepWith', customize, 'customize');

  const root = customize(value, undefined, undefined);
  if (root !== undefined) return root as T;
  return copyGraph(value, (parent) => {
    const blank = blankOf(parent);
    return {
      ...blank,
      fill: (copyPart) =>
        blank.fill?.((part, key) => {
          const custom = customize(part, key, parent);
          return custom === undefined ? copyPart(part) : custom;
        }, blank.copy),
    };
  }) as T;
}
