// Reduces a query, a name or a keyword to terms, so that two ways to say one thing look the same.

const FILLERS = new Set(
  'a an the of to in into from for and on with is are if whether how do i my it its that'.split(' '),
);

/** Each word stands for the first of its line. */
const SYNONYMS = new Map(
  [
    'array list',
    'item element',
    'object dict dictionary',
    'property field prop',
    'string text str',
    'remove delete',
    'copy clone',
    'max maximum largest biggest highest',
    'min minimum smallest lowest',
    'null nullish nil',
  ].flatMap((line) => {
    const stems = line.split(' ').map(stemOf);
    return stems.map((stem) => [stem, stems[0]]);
  }),
);

/** The distinct terms of a text. Any number is `n`, so that "top 10" meets "top n". */
export function termsOf(text: string): string[] {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/\b\d+\b/g, 'n');
  const words = spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const stems = words.filter((word) => !FILLERS.has(word)).map(stemOf);
  return [...new Set(stems.map((stem) => SYNONYMS.get(stem) ?? stem))];
}

/** One form for "cache", "caches" and "caching", and for "memoise" and "memoize". It need not be a word. */
function stemOf(word: string): string {
  return word
    .replace(/(?<=..)ies$/, 'y')
    .replace(/(?<=..[^su])s$/, '')
    .replace(/(?<=[aeiou].*[^aeiou])(ing|e)$|(?<=.{4})ly$/, '')
    .replace(/(?<=.{3})is$/, 'iz')
    .replace(/([pt])\1$/, '$1');
}
