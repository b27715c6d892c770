// Reduces a query, a name or a keyword to terms, so that two ways to say one thing look the same.

const FILLERS = new Set(
  `a an the of to in into from for and on with is are be if whether how do does i me my we it its that this these them
  their which what can want need way given as at out up just only please javascript js typescript`.split(
    /\s+/,
  ),
);

/** Each word stands for the first of its line. */
const SYNONYMS = new Map(
  [
    'array list',
    'item element',
    'object dict dictionary',
    'property field prop attribute column',
    'key id identifier',
    'string text str',
    'n three four five six seven eight nine ten twenty hundred few',
    'by per',
    'remove delete discard strip rid eliminate erase exclude',
    'copy clone',
    'split break divide',
    'deep recursive nested',
    'uniq unique distinct dedupe dedup deduplicate',
    'equal same identical',
    'sum total',
    'mean average',
    'convert turn',
    'max maximum largest biggest highest greatest best latest newest oldest',
    'min minimum smallest lowest cheapest worst earliest youngest',
    'null nullish nil',
    'immutable readonly',
    'install installation setup',
  ].flatMap((line) => {
    const stems = line.split(' ').map(stemOf);
    return stems.map((stem) => [stem, stems[0]]);
  }),
);

/** The distinct terms of a text. Any number is `n`, so that "top 10" meets "top n". */
export function termsOf(text: string): string[] {
  const spaced = text
    .replaceAll('NaN', 'Nan')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/\b\d+\b/g, 'n');
  const words = spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const stems = words.filter((word) => !FILLERS.has(word)).map(stemOf);
  return [...new Set(stems.map((stem) => SYNONYMS.get(stem) ?? stem))];
}

/** One form for "cache", "caches" and "caching", and for "memoise" and "memoize". It need not be a word. */
function stemOf(word: string): string {
  return word
    .replace(/(?<=..)ies$/, 'y')
    .replace(/(?<=..[^su])s$/, '')
    .replace(/(?<=.{4})ly$/, '')
    .replace(/(?<=[aeiou].*[^aeiou])(ing|e)$/, '')
    .replace(/(?<=.{3})is$/, 'iz')
    .replace(/([pt])\1$/, '$1');
}
