import fc from 'fast-check';
import { replicate } from '../../src/array/replicate';
import { trickyValue } from '../support/arbitraries';

describe('replicate', () => {
  it('repeats any value, with no holes', () => {
    fc.assert(
      fc.property(trickyValue, fc.nat(20), (value, length) => {
        expect(replicate(value, length)).toStrictEqual(Array.from({ length }, () => value));
      }),
    );
  });
});
