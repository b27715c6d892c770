/**
 * Splits an identifier or a phrase into its words, in any script.
 *
 * A word ends at a separator, at a change of case, around digits, and before the last capital of an acronym. An ordinal
 * such as `11th`, an English contraction and an emoji each stay whole. A script without case, such as Chinese, is split
 * only at separators.
 *
 * @example
 * words("it's parseHTTPHeader2"); // => ["it's", 'parse', 'HTTP', 'Header', '2']
 */
export function words(text: string): string[] {
  // Accents, modifier letters and joiners stay with what they follow.
  const mark = '\\p{M}\\p{Lm}\\u200c\\u200d';
  const capital = `[\\p{Lu}\\p{Lt}][${mark}]*`;
  const ordinal = '(?:(?<=1)st|(?<=2)nd|(?<=3)rd|(?<=[04-9]|1[123])th)';
  const picture = '(?![©®™])\\p{ExtPict}[\\p{EMod}\\p{M}\\u{e0020}-\\u{e007f}]*';

  const word = `(?:${capital})?\\p{Ll}[\\p{Ll}${mark}]*(?:['’](?:[dmst]|ll|re|ve)(?!\\p{Ll}))?`;
  const acronym = `(?:${capital}(?![\\p{Ll}${mark}]))+(?:['’](?:[DMST]|LL|RE|VE)(?!\\p{Lu}))?`;
  const caseless = `[\\p{Lo}\\p{Lm}][\\p{Lo}${mark}]*`;
  const suffix = `${ordinal}(?![\\p{Ll}\\p{M}\\d])|${ordinal.toUpperCase()}(?![\\p{Lu}\\p{M}\\d])`;
  const number = `\\p{N}[\\p{N}\\p{M}]*(?:${suffix})?`;
  const emoji = `\\p{RI}{1,2}|[#*]\\ufe0f?\\u20e3|${picture}(?:\\u200d${picture})*`;
  return text.match(new RegExp([word, acronym, caseless, number, emoji].join('|'), 'gu')) ?? [];
}
