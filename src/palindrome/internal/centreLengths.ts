/**
 * The length of the longest palindrome around each centre, by Manacher's algorithm. Centre `2i` is symbol `i`
 * and centre `2i + 1` is the gap after it, so a palindrome starts at `(centre - length + 1) / 2`.
 */
export function centreLengths(symbols: readonly number[]): Int32Array {
  const lengths = new Int32Array(Math.max(0, 2 * symbols.length - 1));
  // The palindrome that reaches furthest to the right so far, and its reach, counted in centres.
  let outer = 0;
  let reach = 0;

  for (let centre = 0; centre < lengths.length; centre++) {
    // Inside that palindrome, a centre has at least what its mirror image has.
    let length = centre < reach ? Math.min(lengths[2 * outer - centre]!, reach - centre) : 1 - (centre % 2);
    let left = (centre - length - 1) / 2;
    let right = (centre + length + 1) / 2;
    while (left >= 0 && right < symbols.length && symbols[left--] === symbols[right++]) length += 2;

    lengths[centre] = length;
    if (centre + length > reach) {
      outer = centre;
      reach = centre + length;
    }
  }
  return lengths;
}
