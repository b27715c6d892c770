// Finds exports by what people call the job. The site's search uses this too.
import type { Listing } from './Listing';

/** Words that a query may have and an export may lack. */
const FILLERS = new Set(['a', 'an', 'the', 'of', 'to', 'in', 'into', 'from', 'for', 'and', 'on', 'how']);
const NAMESPACE_WORDS: Record<string, string> = {
  maps: 'map',
  iter: 'lazy iterator',
  asyncIter: 'async stream',
};

/** The words of a name or a phrase, in lower case and without the `s` of a plural. */
export function termsOf(text: string): string[] {
  const words =
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  return words.map((word) => word.replace(/(?<=..)ies$/, 'y').replace(/(?<=..[^su])s$/, ''));
}

/** The listings that match every word of the query, the best first. */
export function search<T extends Listing>(listings: readonly T[], query: string): T[] {
  return listings
    .map((listing) => ({ listing, score: scoreOf(listing, query) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ listing }) => listing);
}

function scoreOf(listing: Listing, query: string): number {
  const { path, keywords } = listing;
  const [name, namespace] = path.split('/').reverse();
  if (isSpelledAs(query, path)) return 1000;

  const score = phraseScore(query, name, keywords) || wordScore(termsOf(query), listing, name, namespace);
  // A twin in a namespace comes after the flat function, unless the query asks for that namespace.
  if (!namespace) return score;
  const hints = termsOf(`${namespace} ${NAMESPACE_WORDS[namespace]}`);
  const rest = termsOf(query).filter((term) => !hints.includes(term));
  const isAskedFor = rest.length < termsOf(query).length;
  return Math.max(score * 0.4, isAskedFor ? phraseScore(rest.join(' '), name, keywords) * 0.6 : 0);
}

/** For a query that is the whole name or one whole keyword, in any order of its words. */
function phraseScore(query: string, name: string, keywords: readonly string[]): number {
  const wordsOf = (text: string): string =>
    termsOf(text)
      .filter((term) => !FILLERS.has(term))
      .sort()
      .join(' ');
  const wanted = wordsOf(query);
  const isSame = (text: string): boolean =>
    isSpelledAs(query, text) || (wanted !== '' && wordsOf(text) === wanted);
  if (isSame(name)) return 900;
  const position = keywords.findIndex(isSame);
  return position === -1 ? 0 : 800 - position;
}

/** For a query whose words are scattered. Each counts by where it is found, and the start of a word counts less. */
function wordScore(terms: string[], listing: Listing, name: string, namespace: string | undefined): number {
  const nameTerms = termsOf(name);
  const fields: [weight: number, terms: string[]][] = [
    [100, nameTerms],
    [70, termsOf(listing.keywords.join(' '))],
    [60, namespace ? termsOf(`${namespace} ${NAMESPACE_WORDS[namespace]}`) : []],
    [30, termsOf(listing.summary)],
    [10, termsOf(listing.details ?? '')],
  ];
  let total = 0;
  for (const term of terms) {
    const weights = fields.map(([weight, words]) =>
      words.includes(term) ? weight : words.some((word) => word.startsWith(term)) ? weight * 0.6 : 0,
    );
    const best = Math.max(...weights, name.toLowerCase().includes(term) && term.length > 3 ? 50 : 0);
    if (best === 0 && !FILLERS.has(term)) return 0;
    total += FILLERS.has(term) ? best / 10 : best;
  }
  const isInOneKeyword = listing.keywords.some((keyword) =>
    terms.every((term) => termsOf(keyword).includes(term)),
  );
  return total === 0 ? 0 : (total / terms.length) * (isInOneKeyword ? 1.3 : 1) * 0.98 ** nameTerms.length;
}

function isSpelledAs(query: string, text: string): boolean {
  const letters = (value: string): string => value.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  return letters(query) === letters(text);
}
