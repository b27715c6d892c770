import fc from 'fast-check';
import { isNil } from '../../src/guard/isNil';
import { trickyValue } from '../support/arbitraries';

describe('isNil', () => {
  it('does not hold for the other falsy values', () => {
    expect([0, 0n, '', false, NaN].filter(isNil)).toEqual([]);
  });

  it('holds just where ?? takes its right side', () => {
    fc.assert(fc.property(trickyValue, (value) => isNil(value) === ((value ?? 'nil') === 'nil')));
  });
});
