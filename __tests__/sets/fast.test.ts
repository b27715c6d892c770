// Each tuned version against the plain body.
import fc from 'fast-check';
import * as library from '../../src';
import { MIN_TABLE_KEYS } from '../../src/internal/fast/IntegerSlots';
import { MIN_PREALLOCATED } from '../../src/sets/fast/keepWhere';
import { MAX_SCANNED } from '../../src/sets/fast/limits';
import { MAX_MARKED } from '../../src/sets/fast/markOf';
import { mostlyIntegers, trickyArray } from '../support/arbitraries';
import { collidingIntegers } from '../support/collisions';
import { expectSameOnOddArrays } from '../support/oddArrays';
import { plainBody } from '../support/plainBody';
import { naturals } from '../support/track';

// It joins items that differ, and depends on the index.
const getKey = (item, index) => (index % 5 === 4 ? 7 : item);

/** Each function's arguments, from three inputs. `a()` gives the first input anew. */
const CALLS = {
  difference: (a, b, c) => [a(), b(), c()],
  intersect: (a, b, c) => [a(), b(), c()],
  union: (a, b) => [a(), b()],
  uniq: (a) => [a()],
  uniqBy: (a) => [a(), getKey],
  without: (a, b) => [a(), ...b()],
  xor: (a, b, c) => [a(), b(), c()],
};

const ODD = [
  -0,
  0,
  NaN,
  1.5,
  '',
  '1',
  1n,
  null,
  undefined,
  {},
  [],
  2 ** 31,
  -(2 ** 31),
  ...collidingIntegers(20),
];
const KINDS = [(n) => n, (n) => n * -99_991, (n) => n / 4, (n) => `id-${n}.`];
const FORMS = [(list) => list, (list) => list.values(), (list) => new Set(list)];

/** One, two or three inputs together reach each limit. */
const around = (limit, shares) =>
  shares.flatMap((inputs) => [-1, 0, 1].map((off) => Math.floor(limit / inputs) + off));
const SHORT = [MAX_SCANNED, 2 * MAX_SCANNED, MAX_MARKED, MIN_TABLE_KEYS].flatMap((limit) =>
  around(limit, [1, 2, 3]),
);

/** Jest's own comparison is too slow for thousands of items. */
const show = (result) =>
  JSON.stringify(result, (_, value) => {
    const odd = typeof value === 'bigint' || !value ? ODD.findIndex((other) => Object.is(other, value)) : -1;
    return odd < 0 ? value : `odd ${odd}`;
  });

describe.each(Object.entries(CALLS))('%s', (name, toArguments) => {
  let plain;
  beforeAll(() => (plain = plainBody(name)));

  function expectAgreement(length, seed, kind, form) {
    const random = library.seededRandom(seed);
    const below = (limit) => Math.floor(random() * limit);
    const draw = () => (random() < 0.2 ? ODD[below(ODD.length)] : kind(below(length)));
    const inputs = [0, 1, 2].map(() => Array.from({ length }, draw)).map((list) => () => form(list));
    expect(show(library[name](...toArguments(...inputs)))).toBe(show(plain(...toArguments(...inputs))));
  }

  it('gives what its plain body gives, around each limit on scanning', () => {
    for (const length of new Set([0, 1, ...SHORT])) {
      const check = (seed, kind) => FORMS.forEach((form) => expectAgreement(length, seed, kind, form));
      fc.assert(fc.property(fc.nat(), fc.constantFrom(...KINDS), check), { numRuns: 3 });
    }
  });

  it('gives what its plain body gives, around the limit on growing the result', () => {
    for (const length of [MIN_PREALLOCATED / 2 - 1, MIN_PREALLOCATED]) {
      expectAgreement(length, length, KINDS[0], FORMS[0]);
    }
  });

  it('gives what its plain body gives on odd arrays', () => {
    const lists = fc.oneof(trickyArray, mostlyIntegers);
    const check = (a, b, c) => {
      const withOthers = (array) => toArguments(...[array, b, c].map((list) => () => list));
      expectSameOnOddArrays(library[name], a, name === 'uniqBy' ? (array, key) => [array, key] : withOthers);
    };
    fc.assert(fc.property(lists, lists, lists, check), { numRuns: 20 });
  });
});

describe.each([
  ['intersect', []],
  ['intersectBy', [Math.abs]],
  ['intersectMultiset', []],
])('%s of an endless input', (name, rest) => {
  it.each([[[]], [[5, 3]]])('ends once it has found %j', (wanted) => {
    for (const form of FORMS) {
      expect(library[name](naturals(), form(wanted), ...rest)).toEqual(wanted.toSorted());
    }
  });
});
