import { FOLDERS } from '../../scripts/lib/layout.js';
import { openSearch, page, search } from './visitor';

const QUERIES = {
  'the words of a name, in any order': {
    splitInto: 'array/splitInto',
    'group by': 'group/groupBy',
    'by sort': 'sort/sortBy',
    'deep merge': 'object/mergeDeep',
    'deep equal': 'object/isEqual',
    'binary search': 'sort/binarySearch',
    'json parse': 'json/parseJson',
    'sorted map': 'collections/SortedMap',
    'immutable list': 'immutable/ImmutableList',
    'shuffle in place': 'in-place/shuffleInPlace',
    'filter map': 'maps/filter',
    'lazy take': 'iter/take',
    'async lines': 'asyncIter/lines',
  },
  'everyday words': {
    'remove duplicates': 'sets/uniq',
    'deep copy': 'object/cloneDeep',
    'shallow copy': 'object/clone',
    average: 'math/mean',
    'standard deviation': 'math/standardDeviation',
    batch: 'array/chunk',
    'priority queue': 'collections/Heap',
    'cache with expiry': 'collections/TtlMap',
    'least recently used': 'collections/LruMap',
    'random integer': 'random/randomInt',
    'remove accents': 'string/deburr',
    'escape html': 'string/escape',
    slug: 'string/kebabCase',
    'rate limit': 'function/throttle',
    delay: 'async/sleep',
    backoff: 'async/retry',
    'is a string': 'guard/isString',
    'stretch palindrome longest': 'palindrome/longestPalindrome',
    'method chain': 'lazy/lazy',
  },
  'a sentence, with words to spare and in other forms': {
    'sort an array of objects by date': 'sort/sortBy',
    'check if object is empty': 'object/isEmpty',
    'how do I remove duplicate objects from an array': 'sets/uniqWith',
    'get first 5 elements': 'array/take',
    'retry on failure': 'async/retry',
    'shuffle a list': 'random/shuffle',
    debouncing: 'function/debounce',
    memoise: 'function/memoize',
  },
  "lodash's name": {
    '_.keyBy': 'group/keyBy',
    fromPairs: 'object/fromEntries',
    defaults: 'object/withDefaults',
    template: 'string/interpolate',
    unset: 'in-place/unsetInPlace',
    intersection: 'sets/intersect',
    sortedIndex: 'sort/sortedIndex',
  },
  "remeda's or Ramda's name": {
    unique: 'sets/uniq',
    isDeepEqual: 'object/isEqual',
    splitEvery: 'array/chunk',
    aperture: 'array/windowed',
    assocPath: 'object/setIn',
    indexBy: 'group/keyBy',
    xprod: 'array/cartesianProduct',
  },
  "Python's or Go's name": {
    batched: 'array/chunk',
    Counter: 'maps/frequencies',
    bisect_left: 'sort/sortedIndex',
    nlargest: 'sort/topK',
    lru_cache: 'function/memoize',
    IndexFunc: 'search/findIndex',
    'slices.ContainsFunc': 'search/some',
    'slices.Compact': 'sets/dedupe',
    'statistics.median': 'math/median',
  },
};

beforeEach(openSearch);

it.each(Object.keys(QUERIES))('lists the right page among the first three for %s', async (kind) => {
  const misses = [];
  for (const [query, wanted] of Object.entries(QUERIES[kind])) {
    const found = (await search(query)).slice(0, 3);
    if (!found.includes(wanted)) misses.push({ query, wanted, found });
  }
  expect(misses).toEqual([]);
});

it('is tried on every folder', () => {
  const folders = Object.values(QUERIES).flatMap((queries) =>
    Object.values(queries).map((path) => path.split('/')[0]),
  );
  expect(new Set(folders)).toEqual(new Set(Object.keys(FOLDERS)));
});

it('lists a few guides, after the reference', async () => {
  const isGuide = (await search('order')).map((path) => path.startsWith('/'));
  expect(isGuide).toEqual([...Array(12).fill(false), true, true, true]);
});

it('forgives a slip of the keyboard', async () => {
  expect((await search('chnuk'))[0]).toBe('array/chunk');
});

it('says so when nothing matches', async () => {
  expect(await search('zzzqqq')).toEqual([]);
  expect(await page.getByRole('status').innerText()).toMatch(/^Nothing matches/);
});

it('goes to the chosen result by the keyboard', async () => {
  const [, second] = await search('group by');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.waitForURL(`**/reference/${second}.html`);
  expect(await page.getByRole('dialog').isVisible()).toBe(false);
});
