import { readProperty } from '../internal/names/readers';
import { ownKeys } from '../internal/objects/ownKeys';
import { isPlain } from '../internal/values/shapes';
import { fastIsMatch } from './fast/isMatch';
import { decide, type Inquiry } from './internal/decide';
import { hasProperty, isMatchable } from './internal/matchable';
import { pairOff } from './internal/pairOff';
import { isEqual } from './isEqual';

/**
 * Tells whether a value has everything that a pattern has, and perhaps more.
 *
 * - A plain object in the pattern matches in part, at any depth: the value must have each of its keys, even one that holds
 *   `undefined`. Getters of a class count, and so do the entries of a Map. A key is never read as a path.
 * - An array matches an array in which each of its items has a matching item of its own, in any order. So `[]` matches
 *   every array.
 * - Everything else, Sets and Maps too, must be equal as {@link isEqual} has it.
 *
 * Cycles are fine. For a callback, use {@link matches}. O(n) in the size of the pattern, but the items of arrays are tried
 * against each other, which is quadratic, and at worst cubic if many of them match many.
 *
 * @param value - The value to test.
 * @param pattern - What it must have.
 * @returns Whether it matches.
 * @keywords partial deep equal, contains properties, subset of an object, hasSubObject, whereEq, toMatchObject
 * @example
 * const field = { crop: 'oat', soil: { ph: 6, wet: true }, tags: ['north', 'flat'] };
 * isMatch(field, { soil: { wet: true }, tags: ['flat'] }); // => true
 * isMatch(field, { tags: ['flat', 'flat'] }); // => false
 */
export function isMatch(value: unknown, pattern: unknown): boolean {
  const verdict = fastIsMatch(value, pattern);
  if (verdict !== undefined) return verdict;

  // At the top, anything with the properties will do, such as a string with a `length`.
  return decide(isPlain(pattern) ? matchParts(Object(value), pattern) : match(value, pattern), matchParts);
}

function* match(value: unknown, pattern: unknown): Inquiry {
  if (Array.isArray(pattern)) return Array.isArray(value) && (yield [value, pattern]);
  if (isPlain(pattern)) return isMatchable(value, pattern) && (yield [value, pattern]);
  return isEqual(value, pattern);
}

function* matchParts(value: object, pattern: object): Inquiry {
  if (Array.isArray(pattern)) {
    const items = value as unknown[];
    return yield* pairOff(pattern.length, items.length, (wanted, index) =>
      match(items[index], pattern[wanted]),
    );
  }
  for (const key of ownKeys(pattern)) {
    // The read comes first, so that an entry that expires in between is absent, and not `undefined`.
    const part = readProperty(value, key);
    const wanted = pattern[key as never];
    if (!hasProperty(value, key) || !(yield* match(part, wanted))) return false;
  }
  return true;
}
