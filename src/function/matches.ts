import { cloneDeep } from '../object/cloneDeep';
import { isMatch } from '../object/isMatch';

/**
 * Makes a test of whether a value has everything that a pattern has, for `filter`, `find` and their like.
 *
 * The rules are those of {@link isMatch}: plain objects match in part, at any depth, and arrays in part and in any order.
 * The pattern is copied, so a later change to it does not change the test.
 *
 * @param pattern - What a value must have.
 * @returns The test. It looks at its first argument only.
 * @keywords filter by example, where, query by properties, predicate from an object, whereEq, matchesProperty, propEq
 * @example
 * const fields = [{ id: 1, soil: { ph: 6, wet: true } }, { id: 2, soil: { ph: 7, wet: false } }];
 * fields.filter(matches({ soil: { wet: true } })).map(({ id }) => id); // => [1]
 */
export function matches(pattern: unknown): (value: unknown) => boolean {
  const snapshot = cloneDeep(pattern);
  return (candidate) => isMatch(candidate, snapshot);
}
