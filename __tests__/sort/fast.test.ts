// Each tuned version against the plain body.
import fc from 'fast-check';
import { seededRandom } from '../../src/random/seededRandom';
import { bottomK } from '../../src/sort/bottomK';
import { MAX_SHORT_RANGE } from '../../src/sort/fast/insertionSort';
import { MIN_RADIX_ITEMS } from '../../src/sort/fast/sortNumbers';
import { MAX_PASSES } from '../../src/sort/fast/sortStrings';
import { orderBy } from '../../src/sort/orderBy';
import { sort } from '../../src/sort/sort';
import { sortBy } from '../../src/sort/sortBy';
import { sortIndices } from '../../src/sort/sortIndices';
import { topK } from '../../src/sort/topK';
import { orderable } from '../support/arbitraries';
import { expectSameOnOddArrays } from '../support/oddArrays';
import { plainBody } from '../support/plainBody';

const LENGTHS = [2, 3, 13, MAX_SHORT_RANGE, MAX_SHORT_RANGE + 1, MIN_RADIX_ITEMS - 1, MIN_RADIX_ITEMS, 400];

const pick = (random, values) => values[Math.floor(random() * values.length)];
const over = (units, longest) => (random) =>
  Array.from({ length: random() * (longest + 1) }, () => pick(random, units)).join('');
const withGaps = (make) => (random) =>
  random() < 0.2 ? pick(random, [null, undefined, NaN, new Date(NaN)]) : make(random);
const letters = over('ab', 7);

/** Makers of one key. Drawing whole lists from one seed is far quicker than an arbitrary for each key. */
const KEYS = {
  'edge numbers': withGaps((random) =>
    pick(random, [0, -0, 1, 1 + 2 ** -52, -1e308, 1e308, Infinity, -Infinity]),
  ),
  infinities: (random) => pick(random, [Infinity, -Infinity, NaN]),
  fractions: (random) => random() - 0.5,
  'bigints that round to one number': (random) =>
    pick(random, [2n ** 60n, 2n ** 60n + 1n, 2 ** 60, 10n ** 400n, -1n]),
  Dates: withGaps((random) => new Date(random() * 50)),
  'valueOf objects': withGaps((random) => Object(Math.floor(random() * 50))),
  'mixed kinds': withGaps((random) => pick(random, [true, 1, new Date(1), '1', [1], [[0]]])),
  'short words': withGaps(letters),
  'Cyrillic and spaces': over('абвяё ', 5),
  Chinese: (random) => String.fromCharCode(0x4e00 + random() * 20_000, 0x4e00 + random() * 3),
  'lone surrogates and the outermost units': over(['\0', '\ud83d', '\ude00', '😀', '\uffff'], 4),
  'long shared starts': (random) =>
    'https://example.com/'.slice(0, random() < 0.02 ? 15 : 20) + letters(random),
  'a start that comes again later': (random) =>
    (random() < 0.02 ? '-' : '') + 'abcdefghijkl' + letters(random),
  'strings that start one another': (random) => 'a'.repeat(random() * 3 * MAX_PASSES),
};

const plain = Object.fromEntries(
  ['bottomK', 'orderBy', 'sort', 'sortBy', 'sortIndices', 'topK'].map((name) => [name, plainBody(name)]),
);

it.each(Object.entries(KEYS))('sorts %s as the plain bodies do', (_, make) => {
  const check = (seed) => {
    const random = seededRandom(seed);
    for (const length of LENGTHS) {
      const keys = Array.from({ length }, () => make(random));
      const ids = [...keys.keys()];
      const key = (id) => keys[id];
      const side = (id) => Number(id % 5 === 0);
      for (const [tuned, ...args] of [
        [sort, keys],
        [sortIndices, keys],
        [sortBy, ids, key, side],
        [orderBy, ids, [side, key], ['desc', 'desc']],
        [topK, ids, 5, key],
        [bottomK, ids, 5, key],
      ]) {
        const expected = plain[tuned.name](...args);
        const actual = tuned(...args);
        expect(actual).toHaveLength(expected.length);
        expect([tuned.name, actual.findIndex((item, at) => !Object.is(item, expected[at]))]).toEqual([
          tuned.name,
          -1,
        ]);
      }
    }
  };
  fc.assert(fc.property(fc.nat(), check), { numRuns: 2, endOnFailure: true });
});

it.each([
  ['sort', sort, (array) => [array]],
  ['sortIndices', sortIndices, (array) => [array]],
  ['sortBy', sortBy, (array, getKey) => [array, getKey]],
  ['orderBy', orderBy, (array, getKey) => [array, getKey, 'desc']],
  ['topK', topK, (array, getKey) => [array, 3, getKey]],
  ['bottomK', bottomK, (array, getKey) => [array, 3, getKey]],
])('%s does as its plain body does on odd arrays', (_, tuned, toArguments) => {
  const lists = fc.oneof(
    ...[fc.nat(9), fc.string(), orderable].map((key) => fc.array(key, { maxLength: 50 })),
  );
  fc.assert(
    fc.property(lists, (keys) => expectSameOnOddArrays(tuned, keys, toArguments)),
    { numRuns: 20 },
  );
});
