import { allMatches } from '../../internal/text/patterns';
import { asciiWords } from '../fast/asciiWords';

/** The words of a text. Without `splitDigits`, digits belong to the letters beside them. */
export function splitWords(caller: string, text: string, splitDigits: boolean): string[] {
  const quick = splitDigits && asciiWords(text);
  if (quick) return quick;

  const digit = splitDigits ? '' : '\\p{N}';
  // Accents, modifier letters and joiners stay with what they follow.
  const mark = '\\p{M}\\p{Lm}\\u200c\\u200d';
  const capital = `[\\p{Lu}\\p{Lt}][${mark}]*`;
  const picture = '(?![©®™])\\p{ExtPict}[\\p{EMod}\\p{M}\\u{e0020}-\\u{e007f}]*';
  const contraction = "['’](?:[dmst]|ll|re|ve)(?!\\p{Ll})";
  const ordinal = '(?:(?<=1)st|(?<=2)nd|(?<=3)rd|(?<=[04-9]|1[123])th)';

  const word = `(?:${capital})?[${digit}]*\\p{Ll}[\\p{Ll}${mark}${digit}]*(?:${contraction})?`;
  const acronym = `(?:${capital}(?![\\p{Ll}${mark}])|[${digit}]\\p{M}*)+(?:['’](?:[DMST]|LL|RE|VE)(?!\\p{Lu}))?`;
  const caseless = `[\\p{Lo}\\p{Lm}][\\p{Lo}${mark}${digit}]*`;
  const number = `\\p{N}[\\p{N}\\p{M}]*(?:${ordinal}(?![\\p{Ll}\\p{M}\\d])|${ordinal.toUpperCase()}(?![\\p{Lu}\\p{M}\\d]))?`;
  const emoji = `\\p{RI}{1,2}|[#*]\\ufe0f?\\u20e3|${picture}(?:\\u200d${picture})*`;
  return allMatches(caller, text, new RegExp([word, acronym, caseless, number, emoji].join('|'), 'gu'));
}
