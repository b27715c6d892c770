import fc from 'fast-check';
import { isNotNil } from '../../src/guard/isNotNil';
import { trickyValue } from '../support/arbitraries';

describe('isNotNil', () => {
  it('keeps the falsy values that are values', () => {
    expect([0, null, '', undefined, false, NaN].filter(isNotNil)).toEqual([0, '', false, NaN]);
  });

  it('holds just where ?? takes its left side', () => {
    fc.assert(fc.property(trickyValue, (value) => isNotNil(value) === ((value ?? 'nil') !== 'nil')));
  });
});
