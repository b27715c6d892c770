import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { compare } from '../../src/sort/compare';
import { orderable } from '../support/arbitraries';

function nest(value, depth) {
  for (let level = 0; level < depth; level++) value = [value];
  return value;
}

describe('compare', () => {
  it('ranks the kinds, and the values within each', () => {
    const numbers = [-Infinity, -1n, 0.5, 2 ** 53, 2n ** 53n + 1n, Infinity];
    const arrays = [[], [1], [1, 0], [2], [[]], [null]];
    const ascending = [
      false,
      true,
      ...numbers,
      new Date(-1),
      new Date(0),
      '',
      'Z',
      'a',
      '😀',
      '\uffff',
      ...arrays,
      NaN,
      null,
      undefined,
    ];
    ascending.forEach((a, i) => ascending.forEach((b, j) => expect(compare(a, b)).toBe(Math.sign(i - j))));
  });

  it.each([
    [0, -0],
    [1, 1n],
    [NaN, new Date(NaN)],
    [new Date(5), runInNewContext('new Date(5)')],
    [[[1], undefined], runInNewContext('[[1], ,]')],
  ])('ties %p with %p', (a, b) => {
    expect(compare(a, b)).toBe(0);
  });

  it.each([{}, Object.create(null), Symbol(), () => 0, new Map()])(
    'asks for a key or a comparator for %p',
    (value) => {
      expect(() => compare(1, value)).toThrow(/^compare: cannot order .*pass a key or a comparator$/);
      expect(() => compare([value], [value])).toThrow(TypeError);
    },
  );

  it('goes 100,000 levels deep', () => {
    expect(compare(nest(1, 100_000), nest(2, 100_000))).toBe(-1);
  });

  it('names a cycle that it cannot get past', () => {
    const [a, b] = [[1], [1]];
    a.push(nest(a, 2));
    b.push(nest(b, 2));
    expect(() => compare(a, b)).toThrow(/cycle/);
    expect(compare([a], [a])).toBe(0);
  });

  it('is a total order over mixed values', () => {
    fc.assert(
      fc.property(orderable, orderable, orderable, (a, b, c) => {
        expect(compare(a, a)).toBe(0);
        expect(compare(a, b) + compare(b, a)).toBe(0);
        if (compare(a, b) <= 0 && compare(b, c) <= 0)
          expect(compare(a, c)).toBe(Math.min(compare(a, b), compare(b, c)));
      }),
      { numRuns: 3000 },
    );
  });
});
