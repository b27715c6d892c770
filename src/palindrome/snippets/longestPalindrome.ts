/**
 * Finds the longest stretch of a text that is a palindrome, or the first of equally long ones.
 *
 * It compares code points exactly, so case and punctuation count, and it takes no options. O(n), by Manacher's
 * algorithm.
 *
 * @example
 * longestPalindrome('a banana'); // => 'anana'
 */
export function longestPalindrome(text: string): string {
  // With a gap around each character, every palindrome has a middle cell, and its radius is its length in the text.
  const cells = [''];
  for (const character of text) cells.push(character, '');

  const radii: number[] = [];
  let best = 0;
  // The middle and the end of the palindrome that reaches furthest to the right.
  let outer = 0;
  let reach = 0;
  for (let middle = 0; middle < cells.length; middle++) {
    // Inside that palindrome, a cell has at least the radius of its mirror image.
    let radius = middle < reach ? Math.min(radii[2 * outer - middle]!, reach - middle) : 0;
    while (radius < middle && cells[middle - radius - 1] === cells[middle + radius + 1]) radius++;
    radii.push(radius);

    if (radius > radii[best]!) best = middle;
    if (middle + radius > reach) {
      outer = middle;
      reach = middle + radius;
    }
  }
  return cells.slice(best - radii[best]!, best + radii[best]!).join('');
}
