import fc from 'fast-check';
import { reduceRight } from '../../src/array/reduceRight';
import { trickyArray, trickyValue } from '../support/arbitraries';

describe('reduceRight', () => {
  const record = (result, item, index) => [result, item, index];

  it('throws for no items, unless an initial value is given, even undefined', () => {
    expect(() => reduceRight([], record)).toThrow(
      new TypeError('reduceRight: an empty input needs an initial value, got undefined'),
    );
    expect(reduceRight([], record, undefined)).toBeUndefined();
  });

  it('makes the calls that Array#reduceRight makes', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, (items, value) => {
        expect(reduceRight(items, record, value)).toStrictEqual(items.reduceRight(record, value));
        expect(reduceRight([...items, value], record)).toStrictEqual([...items, value].reduceRight(record));
      }),
    );
  });
});
