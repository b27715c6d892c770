import { assertInteger } from '../internal/checks/numbers';
import { rangeError } from '../internal/errors/errors';
import { sameValueZero } from '../internal/values/sameValueZero';
import { assertSequence } from './internal/assertSequence';

/**
 * Grows two offsets outwards for as long as the code points or items at them match.
 *
 * Start both on one character for a palindrome of odd length, or on two neighbours for an even one. What lies
 * between the offsets is not looked at. O(n) in the length of the result; to try every centre in O(n) in all,
 * use {@link maximalPalindromes}.
 *
 * @param text - The text to read, or an array, whose items match as in a `Set`.
 * @param left - An offset or an index. A negative one counts from the end, and either half of a surrogate pair
 * stands for the pair.
 * @param right - An offset of the same kind, not before `left`.
 * @returns `[start, end]` for `text.slice`, or `undefined` when the first two differ or an offset is
 * outside the text.
 * @keywords expand around center, grow a palindrome, palindrome at a position
 * @example
 * expandPalindrome('xabay', 2, 2); // => [1, 4]
 * expandPalindrome('noon', 1, 2); // => [0, 4]
 * expandPalindrome('noon', 0, 1); // => undefined
 */
export function expandPalindrome(
  text: string | readonly unknown[],
  left: number,
  right: number,
): [start: number, end: number] | undefined {
  assertSequence('expandPalindrome', text);
  assertInteger('expandPalindrome', left, 'left');
  assertInteger('expandPalindrome', right, 'right');

  const read = (offset: number): unknown =>
    typeof text === 'string' ? text.codePointAt(offset) : text[offset];
  const isPairAt = (offset: number): boolean =>
    typeof text === 'string' && text.codePointAt(offset)! > 0xffff;
  const align = (offset: number): number => (isPairAt(offset - 1) ? offset - 1 : offset);
  let low = align(left < 0 ? left + text.length : left);
  let high = align(right < 0 ? right + text.length : right);
  if (low >= text.length || high < 0) return undefined;
  if (low > high) throw rangeError('expandPalindrome', 'right must not be before left', right);

  let span: [number, number] | undefined;
  while (low >= 0 && high < text.length && sameValueZero(read(low), read(high))) {
    high += isPairAt(high) ? 2 : 1;
    span = [low, high];
    low = align(low - 1);
  }
  return span;
}
