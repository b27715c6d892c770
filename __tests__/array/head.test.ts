import fc from 'fast-check';
import { head } from '../../src/array/head';
import { trickyArray } from '../support/arbitraries';

describe('head', () => {
  it('gives a whole code point, and the first entry of a Map', () => {
    expect(head('😀!')).toBe('😀');
    expect(head(new Map([['a', 1]]))).toEqual(['a', 1]);
  });

  it('gives the item at 0', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        expect(head(items)).toBe(items[0]);
      }),
    );
  });
});
