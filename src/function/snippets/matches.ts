import { isMatch } from '../../object/isMatch';

/**
 * Makes a test of whether a value has everything that a pattern has, for `filter`, `find` and their like.
 *
 * Plain objects match in part, at any depth, and may name the entries of a Map. Arrays match in part and in any order. A
 * Date, Map or Set in the pattern must have equal contents, and any other object matches only itself. The pattern is not
 * copied, so a later change to it changes the test. A cycle in the pattern can overflow the stack.
 *
 * @example
 * [{ id: 1, soil: { ph: 6, wet: true } }, { id: 2 }].filter(matches({ soil: { wet: true } })).length; // => 1
 */
export function matches(pattern: unknown): (value: unknown) => boolean {
  return (value) => isMatch(value, pattern);
}
