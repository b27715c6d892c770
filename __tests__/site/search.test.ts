import { FOLDERS } from '../../scripts/lib/layout.js';
import { BASE, siteFile } from './builtSite';
import { addressOf, open, openSearch, page, search } from './visitor';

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
    'the five cheapest products': 'sort/bottomK',
    'average salary of employees': 'math/mean',
    'copy an object recursively': 'object/cloneDeep',
    'get rid of null values in an array': 'array/compact',
    'unique users by email': 'sets/uniqBy',
    'shuffle a deck of cards': 'random/shuffle',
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

it.each([
  ['keep the ten largest', '/reference/sort/topK.html'],
  ['dedupe by id', '/reference/sets/uniqBy.html'],
  ['merge recursive', '/reference/object/mergeDeep.html'],
  ['installation', '/getting-started.html#install'],
  ['lodash', '/coming-from-lodash.html'],
  ['SortedMap.floor', '/reference/collections/SortedMap.html#floor'],
  ['sortedmap.flo', '/reference/collections/SortedMap.html#floor'],
  ['getOrInsert', '/reference/collections/BiMap.html#getorinsert'],
  ['lodash get', '/reference/object/get.html'],
  ['_.zip', '/reference/array/zipLongest.html'],
  ['zip', '/reference/array/zip.html'],
  ['intersection', '/reference/sets/intersection.html'],
  ['isNaN', '/coming-from-lodash.html#lodash-isNaN'],
  ['_.curry', '/coming-from-lodash.html#lodash-curry'],
])('leads from "%s" to %s', async (query, address) => {
  await search(query);
  await page.keyboard.press('Enter');
  await page.waitForURL(addressOf(address));
  await page.waitForFunction(() => {
    const target = document.getElementById(location.hash.slice(1))?.getBoundingClientRect();
    return !location.hash || (target?.top >= 0 && target.bottom <= innerHeight);
  });
  expect(await page.getByRole('dialog').isVisible()).toBe(false);
});

it('puts an in-place twin first only when the query asks for one', async () => {
  expect((await search('merge objects'))[0]).toMatch(/^object\/merge/);
  expect((await search('merge objects in place'))[0]).toBe('in-place/mergeInPlace');
});

it('says so when its index cannot be loaded, and tries again', async () => {
  await page.route('**/search-index.json', (route) => route.abort(), { times: 1 });
  await open('/');
  await page.getByRole('button', { name: 'Search' }).click();
  expect(await page.getByRole('alert').innerText()).toMatch(/could not be loaded/);
  await search('chunk');
  await page.getByRole('button', { name: 'Try again' }).click();
  expect(await page.locator('a.result strong').first().innerText()).toBe('chunk');
});

it('has a button that closes it, on a phone too', async () => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.getByRole('button', { name: 'Close' }).click();
  expect(await page.getByRole('dialog').isVisible()).toBe(false);
});

it('leads only to pages and anchors that exist', () => {
  const textOf = (path) => String(siteFile(BASE + path).body);
  const links = Object.values(JSON.parse(textOf('/search-index.json'))).flatMap((entries) =>
    entries.map(({ link }) => link),
  );
  const isBroken = (link) => {
    const [path, anchor = 'app'] = link.split('#');
    return !textOf(path).includes(` id="${anchor}"`);
  };
  expect(links.length).toBeGreaterThan(1000);
  expect(links.filter(isBroken)).toEqual([]);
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
