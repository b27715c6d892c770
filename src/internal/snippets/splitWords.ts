/** Splits at separators, changes of case and digits, in any script. An apostrophe is dropped, and ends no word. */
export function splitWords(text: string, splitDigits: boolean): string[] {
  // The digits that may stand among letters. With none, `[${digit}]` is an empty class, which matches nothing.
  const digit = splitDigits ? '' : '\\p{N}';
  // Accents, modifier letters and joiners stay with what they follow.
  const mark = '\\p{M}\\p{Lm}\\u200c\\u200d';
  const capital = `[\\p{Lu}\\p{Lt}][${mark}]*`;
  const ordinal = '(?:(?<=1)st|(?<=2)nd|(?<=3)rd|(?<=[04-9]|1[123])th)';
  const suffix = `${ordinal}(?![\\p{Ll}\\p{M}\\d])|${ordinal.toUpperCase()}(?![\\p{Lu}\\p{M}\\d])`;
  const picture = '(?![©®™])\\p{ExtPict}[\\p{EMod}\\p{M}\\u{e0020}-\\u{e007f}]*';

  const kinds = [
    `(?:${capital})?[${digit}]*\\p{Ll}[\\p{Ll}${mark}${digit}]*`, // Word
    `(?:${capital}(?![\\p{Ll}${mark}])|[${digit}]\\p{M}*)+`, // HTTP
    `[\\p{Lo}\\p{Lm}][\\p{Lo}${mark}${digit}]*`, // a script without case
    `\\p{N}[\\p{N}\\p{M}]*(?:${suffix})?`, // 42, 11th
    `\\p{RI}{1,2}|[#*]\\ufe0f?\\u20e3|${picture}(?:\\u200d${picture})*`, // an emoji
  ];
  return text.replace(/['’]/g, '').match(new RegExp(kinds.join('|'), 'gu')) ?? [];
}
