import fc from 'fast-check';
import { reject } from '../../src/array/reject';
import { trickyArray } from '../support/arbitraries';
import { predicate } from './model';

describe('reject', () => {
  it('goes by truthiness', () => {
    expect(reject(['a', '', 'b'], (text) => text.length)).toEqual(['']);
  });

  it('keeps what Array#filter drops', () => {
    fc.assert(
      fc.property(trickyArray, predicate, (items, test) => {
        expect(reject(items, test)).toStrictEqual(items.filter((item, index) => !test(item, index)));
      }),
    );
  });
});
