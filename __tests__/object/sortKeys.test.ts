import fc from 'fast-check';
import { sortKeys } from '../../src/object/sortKeys';
import { compare } from '../../src/sort/compare';

describe('sortKeys', () => {
  it('obeys a comparator, except for integer-like keys', () => {
    expect(Object.keys(sortKeys({ a: 1, 2: 1, b: 1, 1: 1 }, (a, b) => compare(b, a)))).toEqual([
      '1',
      '2',
      'b',
      'a',
    ]);
  });

  it('leaves nested objects alone', () => {
    const inner = { b: 1, a: 2 };
    expect(sortKeys({ inner }).inner).toBe(inner);
  });

  it('keeps the entries, and puts them in the default order', () => {
    const name = fc.string({ unit: 'binary', maxLength: 2 }).map((text) => `k${text}`);
    fc.assert(
      fc.property(fc.dictionary(name, fc.nat()), (object) => {
        expect(Object.entries(sortKeys(object))).toEqual(Object.entries(object).sort(compare));
      }),
    );
  });

  it('works as a callback of map', () => {
    expect([{ b: 1, a: 2 }].map(sortKeys).map(Object.keys)).toEqual([['a', 'b']]);
  });
});
