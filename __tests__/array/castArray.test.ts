import fc from 'fast-check';
import { castArray } from '../../src/array/castArray';
import { trickyValue } from '../support/arbitraries';
import { nested } from './model';

describe('castArray', () => {
  it.each([['text'], [new Set([1])], [new Uint8Array(1)], [null], [undefined]])('wraps %p', (value) => {
    expect(castArray(value)).toStrictEqual([value]);
  });

  it('agrees with concatenating to an empty array', () => {
    fc.assert(
      fc.property(fc.oneof(trickyValue, nested), (value) => {
        expect(castArray(value)).toStrictEqual([].concat(value));
      }),
    );
  });
});
