// Finds exports by what people call the job. The site's search uses this too.
import type { Listing } from './Listing';
import { termsOf } from './terms';

/** Terms that fit most exports, and so say little about which one is meant. */
const VAGUE = new Set(
  termsOf('array item object string value number function get check find convert make two between keep give'),
);
const NAMESPACE_WORDS: Record<string, string> = {
  maps: 'map',
  iter: 'iter lazy iterator generator',
  asyncIter: 'async iter iterator stream',
};
/** A listing must account for this share of a query. */
const LEAST_COVERAGE = 0.45;

/** A listing as terms. */
interface Profile {
  /** The name, and then each keyword. */
  readonly phrases: string[][];
  readonly namespace: string[];
  /** What each term counts for, by the best place that has it. */
  readonly strengths: Map<string, number>;
}
type Weigh = (terms: readonly string[]) => number;

/** The listings that match the query, or most of it, the best first. */
export function search<T extends Listing>(listings: readonly T[], query: string): T[] {
  // In `itertools.chain` or `_.chunk` the function's name says what is wanted.
  const lodashName = lodashNameIn(query);
  const unqualified = lodashName ?? query.replace(/^\s*(?!(?:maps|iter|asyncIter)\.)\w+\.(?=\w)/, '');
  const terms = termsOf(unqualified);
  const weigh = weigher(listings.map(profileOf), /\S\s+\S/.test(query));
  const scores = listings.map(
    (listing) => termScore(profileOf(listing), terms, weigh) * likelihood(listing, query),
  );
  // Beside a good match, a poor one is noise.
  const least = Math.max(...scores) / 2;

  return listings
    .map((listing, index) => ({
      listing,
      score:
        lodashScore(listing, lodashName) +
        spellingScore(listing, query, unqualified) +
        (scores[index] < least ? 0 : scores[index]),
    }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ listing }) => listing);
}

/** The name in `_.zip`, `lodash get` or `lodash/pick`. */
export function lodashNameIn(query: string): string | undefined {
  return /^\s*(?:_\.|lodash(?:-es|['’]s)?[\s./]+(?:_\.)?)(\w+)\W*$/i.exec(query)?.[1];
}

/** What takes a lodash function's place outranks an export that only shares its name. */
function lodashScore({ lodashNames = [] }: Listing, wanted: string | undefined): number {
  return lodashNames.some((name) => name.toLowerCase() === wanted?.toLowerCase()) ? 8 : 0;
}

/** Words seldom mean a twin that changes its argument unless they say so, and more often a job that lodash has too. */
function likelihood({ path, lodashNames = [] }: Listing, query: string): number {
  if (path.endsWith('InPlace') && !/place|(?<!without |not )mutat/i.test(query)) return 0.7;
  return lodashNames.length > 0 ? 1.05 : 1;
}

/** For a query that spells a name or a keyword. Unlike terms, this tells `uniq` from `uniqWith`. */
function spellingScore({ path, keywords }: Listing, query: string, unqualified: string): number {
  const wanted = lettersOf(unqualified);
  const name = lettersOf(path.slice(path.indexOf('/') + 1));
  if (wanted === '') return 0;
  // Go's `slices.Compact` is not `compact`.
  if (keywords.some((keyword) => keyword.includes('.') && keyword === query.trim())) return 4;
  if (lettersOf(path) === wanted) return 2;
  if (keywords.some((keyword) => lettersOf(keyword) === wanted)) return 0.8;
  if (name === wanted) return 0.4;
  return name.startsWith(wanted) ? 0.1 : 0;
}

export const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** Adds up how strongly the listing has the query's terms, and how near its name or one keyword is to all of them. */
function termScore({ phrases, namespace, strengths }: Profile, terms: string[], weigh: Weigh): number {
  let covered = 0;
  let strength = 0;
  for (const term of terms) {
    const share = weigh([term]) / weigh(terms);
    const found = strengthOf(term, strengths);
    if (found > 0) covered += share;
    strength += share * found;
  }
  if (covered < LEAST_COVERAGE) return 0;

  const asked = namespace.filter((term) => terms.includes(term));
  const likenesses = phrases.map((phrase, position) => {
    const all = [...new Set([...phrase, ...asked, ...terms])];
    const shared = terms.filter((term) => phrase.includes(term) || asked.includes(term));
    return (weigh(shared) / weigh(all)) * (position === 0 ? 1 : 0.9 - position / 200);
  });
  // A twin in a namespace comes after the flat function, unless the query asks for that namespace.
  const isAside = namespace.length > 0 && asked.length === 0;
  return (strength + Math.max(...likenesses)) * (isAside ? 0.7 : 1);
}

/** The start of a word counts too, since the visitor may still be typing. */
function strengthOf(term: string, strengths: Profile['strengths']): number {
  let best = 0;
  for (const [word, strength] of strengths) {
    if (word === term) best = Math.max(best, strength);
    else if (word.startsWith(term) && !VAGUE.has(term)) best = Math.max(best, strength * 0.6);
  }
  return best;
}

/** The fewer exports have a term in their name or keywords, the more it weighs. */
function weigher(profiles: readonly Profile[], isSentence: boolean): Weigh {
  const counts = new Map<string, number>();
  for (const term of profiles.flatMap(({ phrases }) => [...new Set(phrases.flat())])) {
    counts.set(term, (counts.get(term) ?? 0) + 1);
  }
  const weightOf = (term: string): number => {
    if (VAGUE.has(term)) return 1;
    // In a sentence, a word that no export is known by is most often the visitor's own subject: "invoices", "salary".
    // In a name it is a slip, and the rest of the name must not match alone.
    if (isSentence && !counts.has(term)) return 0.6;
    return 1 + Math.log(1 + profiles.length / (10 + (counts.get(term) ?? 0)));
  };
  return (terms) => terms.reduce((total, term) => total + weightOf(term), 0);
}

// The site searches the same listings at every keystroke.
const profiles = new WeakMap<Listing, Profile>();

function profileOf(listing: Listing): Profile {
  const known = profiles.get(listing);
  if (known) return known;

  const [name, folder] = listing.path.split('/').reverse();
  const phrases = [name, ...listing.keywords].map(termsOf);
  const namespace = termsOf(NAMESPACE_WORDS[folder] ?? '');
  const weakestFirst: [terms: string[], strength: number][] = [
    [termsOf(listing.details ?? ''), 0.2],
    [termsOf(listing.summary), 0.5],
    [[...namespace, ...phrases.flat()], 0.8],
    [phrases[0], 1],
  ];
  const strengths = new Map(
    weakestFirst.flatMap(([terms, strength]) => terms.map((term) => [term, strength])),
  );
  const profile = { phrases, namespace, strengths };
  profiles.set(listing, profile);
  return profile;
}
