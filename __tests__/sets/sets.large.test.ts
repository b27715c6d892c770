import fc from 'fast-check';
import * as library from '../../src';
import { MIN_TABLE_KEYS } from '../../src/internal/fast/IntegerSlots';
import { MIN_PREALLOCATED } from '../../src/sets/fast/keepWhere';
import { MAX_SCANNED } from '../../src/sets/fast/limits';
import { collidingIntegers } from '../support/collisions';

const same = (item) => item;
const OPERATIONS = Object.entries({
  uniq: (a) => [a],
  uniqBy: (a) => [a, same],
  uniqInPlace: (a) => [[...a]],
  duplicates: (a) => [a],
  union: (a, b) => [a, b],
  unionBy: (a, b) => [a, b, same],
  intersect: (a, b) => [a, b],
  difference: (a, b) => [a, b],
  differenceInPlace: (a, b) => [[...a], b],
  retain: (a, b) => [a, b],
  xor: (a, b) => [a, b],
  intersectMultiset: (a, b) => [a, b],
  differenceMultiset: (a, b) => [a, b],
});

/** What each operation must give, worked out with nothing but native Sets and Maps. */
function plainResults(a, b) {
  const firsts = (list, seen = new Set()) => list.filter((item) => seen.size < seen.add(item).size);
  const tally = (list) =>
    list.reduce((counts, item) => counts.set(item, (counts.get(item) ?? 0) + 1), new Map());
  const [inA, inB, unmatched] = [tally(a), tally(b), tally(b)];
  const matched = a.map((item) => unmatched.set(item, (unmatched.get(item) ?? 0) - 1).get(item) >= 0);
  return {
    uniq: firsts(a),
    duplicates: firsts(a).filter((item) => inA.get(item) > 1),
    union: firsts([...a, ...b]),
    intersect: firsts(a).filter((item) => inB.has(item)),
    difference: a.filter((item) => !inB.has(item)),
    retain: a.filter((item) => inB.has(item)),
    xor: firsts([...a, ...b]).filter((item) => inA.has(item) !== inB.has(item)),
    intersectMultiset: a.filter((_, index) => matched[index]),
    differenceMultiset: a.filter((_, index) => !matched[index]),
  };
}

const ODD = [-0, 0, NaN, 1.5, '1', undefined, 2 ** 31, -(2 ** 31), ...collidingIntegers(24)];

/** Integers `spread` apart, with repeats and some odd values. `first` decides which path is taken. */
function draw(random, length, spread, first) {
  const next = () => (random() < 0.2 ? ODD[(random() * ODD.length) | 0] : ((random() * length) | 0) * spread);
  return Array.from({ length }, (_, index) => (index === 0 ? first : next()));
}

describe('the fast paths of the set operations', () => {
  const totals = [MAX_SCANNED, 2 * MAX_SCANNED, MIN_TABLE_KEYS, MIN_PREALLOCATED];
  const lengths = totals.flatMap((total) => [
    total / 2 - 1,
    total / 2,
    total / 2 + 1,
    total - 1,
    total,
    total + 1,
  ]);

  it.each([...new Set(lengths)])('give what plain Sets and Maps give, on inputs of %i items', (length) => {
    const first = fc.constantFrom(5, 5, -0, 0.5);
    fc.assert(
      fc.property(fc.nat(), fc.constantFrom(1, -99_991), first, (seed, spread, first) => {
        const random = library.seededRandom(seed);
        const [a, b] = [draw(random, length, spread, first), draw(random, length, spread, first)];
        const expected = plainResults(a, b);
        for (const [name, toArguments] of OPERATIONS) {
          const actual = library[name](...toArguments(a, b));
          const model = expected[name.replace(/By|InPlace/, '')];
          const firstMismatch = model.findIndex((value, index) => !Object.is(value, actual[index]));
          expect([name, actual.length, firstMismatch]).toEqual([name, model.length, -1]);
        }
      }),
      { numRuns: length > 1000 ? 3 : 20 },
    );
  });

  it.each(OPERATIONS)('get %s through integers that were chosen to collide', (name, toArguments) => {
    const integers = collidingIntegers(150_000);
    const [a, b] = [integers.slice(0, 100_000), integers.slice(50_000)];
    const expected = { uniq: 100_000, duplicates: 0, union: 150_000, xor: 100_000 };
    expect(library[name](...toArguments(a, b)).length).toBe(
      expected[name.replace(/By|InPlace/, '')] ?? 50_000,
    );
  });
});

describe('uniq', () => {
  it('gets through integers that were chosen to collide', () => {
    const integers = collidingIntegers(500_000);
    expect(library.uniq(integers.concat(integers))).toHaveLength(integers.length);
  });
});
