import fc from 'fast-check';
import { reduce } from '../../src/array/reduce';
import { trickyArray, trickyValue } from '../support/arbitraries';

describe('reduce', () => {
  const record = (result, item, index) => [result, item, index];

  it('throws for no items, unless an initial value is given, even undefined', () => {
    expect(() => reduce([], record)).toThrow(
      new TypeError('reduce: an empty input needs an initial value, got undefined'),
    );
    expect(reduce([], record, undefined)).toBeUndefined();
  });

  it('makes the calls that Array#reduce makes', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, (items, value) => {
        expect(reduce(items, record, value)).toStrictEqual(items.reduce(record, value));
        expect(reduce([value, ...items], record)).toStrictEqual([value, ...items].reduce(record));
      }),
    );
  });
});
