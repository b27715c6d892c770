import fc from 'fast-check';
import lodash from 'lodash';
import { isMatch, LruMap, parseJson } from '../../src';
import { nest } from '../support/deep';
import { settings, symbol } from './samples';

describe('isMatch', () => {
  it.each([
    [{ a: { b: 1, c: 2 } }, { a: { b: 1 } }, true],
    [{ a: NaN, b: -0 }, { a: NaN, b: 0 }, true],
    [{ a: undefined }, { a: undefined }, true],
    [{}, { a: undefined }, false],
    [{ a: { b: 1 } }, { 'a.b': 1 }, false],
    [{ [symbol]: 1 }, { [symbol]: 2 }, false],
    [{ a: 1 }, { a: {} }, false],
    [{ a: [] }, { a: {} }, false],
    [{ a: new Date(0) }, { a: {} }, false],
    [{ a: {} }, { a: [] }, false],
    [null, {}, true],
    [undefined, { a: undefined }, false],
    ['oat', { length: 3 }, true],
    [[1, 2, 3], [3, 1], true],
    [[1, 2], [1, 1], false],
    [{ a: new Set([1, 2]) }, { a: new Set([1]) }, false],
    [{ a: new Set([1, 2]) }, { a: new Set([2, 1]) }, true],
    [{ a: new Date(1) }, { a: new Date(1) }, true],
    [1, 2, false],
  ])('%p against %p is %p', (value, pattern, expected) => {
    expect(isMatch(value, pattern)).toBe(expected);
  });

  it('reads getters and errors, but nothing that every object inherits', () => {
    const failure = { url: new URL('https://example.com/a'), error: new RangeError('far') };
    expect(isMatch(failure, { url: { pathname: '/a' }, error: { name: 'RangeError' } })).toBe(true);
    expect(isMatch({}, { constructor: Object })).toBe(false);
    expect(isMatch({}, JSON.parse('{"__proto__":{}}'))).toBe(false);
  });

  it('reads the entries of a Map, and leaves the order of a cache alone', () => {
    expect(isMatch(parseJson('{"a":[{"id":1,"kg":2}]}'), { a: [{ id: 1 }] })).toBe(true);
    const cache = new LruMap([
      ['a', 1],
      ['b', 2],
    ]);
    expect([isMatch(cache, { a: 1 }), isMatch(cache, { c: undefined }), [...cache.keys()]]).toEqual([
      true,
      false,
      ['a', 'b'],
    ]);
  });

  it('lets an item give way to one that has no other match', () => {
    expect(isMatch([{ a: 1, b: 1 }, { a: 1 }], [{ a: 1 }, { a: 1, b: 1 }])).toBe(true);
  });

  it('does not follow every path through shared parts', () => {
    const shared = (leaf) => nest((inner) => [inner, inner], leaf, 100);
    expect([isMatch(shared(1), shared(1)), isMatch(shared(1), shared(2))]).toEqual([true, false]);
  });

  it('agrees with lodash, whose answer may depend on the order of an array', () => {
    const reversed = (value) =>
      JSON.parse(JSON.stringify(value), (_, part) => (Array.isArray(part) ? part.reverse() : part));
    fc.assert(
      fc.property(settings, settings, (a, b) => {
        for (const [value, pattern] of [
          [a, b],
          [lodash.merge({}, a, b), b],
          [lodash.merge({}, a, b), a],
        ]) {
          const expected = lodash.isMatch(value, pattern) || lodash.isMatch(reversed(value), pattern);
          expect(isMatch(value, pattern)).toBe(expected);
        }
      }),
      { numRuns: 300 },
    );
  });
});
