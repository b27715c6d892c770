/**
 * Tells whether a text reads the same from both ends. It goes by code point, and the text is not normalised.
 *
 * @param options - `ignoreCase` lets upper and lower case match. `alphanumericOnly` passes over all but the letters
 * and digits of any script, each with its accents.
 * @example
 * isPalindrome('Step on no pets!', { ignoreCase: true, alphanumericOnly: true }); // => true
 */
export function isPalindrome(
  text: string,
  { ignoreCase = false, alphanumericOnly = false }: { ignoreCase?: boolean; alphanumericOnly?: boolean } = {},
): boolean {
  const characters: string[] = alphanumericOnly ? (text.match(/[\p{L}\p{N}]\p{M}*/gu) ?? []) : [...text];
  // One conversion is not enough: σ and ς meet only in upper case, ß and ẞ only in lower case.
  const keys = ignoreCase ? characters.map((character) => character.toLowerCase().toUpperCase()) : characters;
  return keys.every((key, index) => key === keys.at(-1 - index));
}
