import { assertInteger } from '../internal/checks/assertInteger';
import { assertString } from '../internal/checks/assertString';

/**
 * Grows two offsets outwards for as long as the code points at them match.
 *
 * Start both on one character for a palindrome of odd length, or on two neighbours for an even one. What lies
 * between the offsets is not looked at. O(n) in the length of the result; to try every centre in O(n) in all,
 * use {@link maximalPalindromes}.
 *
 * @param text - The text to read.
 * @param left - A string offset. A negative one counts from the end, and either half of a surrogate pair stands
 * for the pair.
 * @param right - An offset of the same kind, not before `left`.
 * @returns `[start, end]` for `text.slice`, or `undefined` when the first two code points differ or an offset is
 * outside the text.
 * @example
 * expandPalindrome('xabay', 2, 2); // => [1, 4]
 * expandPalindrome('noon', 1, 2); // => [0, 4]
 * expandPalindrome('noon', 0, 1); // => undefined
 */
export function expandPalindrome(
  text: string,
  left: number,
  right: number,
): [start: number, end: number] | undefined {
  assertString('expandPalindrome', text);
  assertInteger('expandPalindrome', left, 'left');
  assertInteger('expandPalindrome', right, 'right');
  const align = (offset: number): number => (text.codePointAt(offset - 1)! > 0xffff ? offset - 1 : offset);
  let low = align(left < 0 ? left + text.length : left);
  let high = align(right < 0 ? right + text.length : right);
  if (low >= text.length || high < 0) return undefined;
  if (low > high)
    throw new RangeError(`expandPalindrome: left must not be after right, got ${left} and ${right}`);

  let span: [number, number] | undefined;
  while (low >= 0 && high < text.length && text.codePointAt(low) === text.codePointAt(high)) {
    high += text.codePointAt(high)! > 0xffff ? 2 : 1;
    span = [low, high];
    low = align(low - 1);
  }
  return span;
}
