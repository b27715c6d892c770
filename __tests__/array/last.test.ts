import fc from 'fast-check';
import { last } from '../../src/array/last';
import { trickyArray } from '../support/arbitraries';

describe('last', () => {
  it('gives a whole code point', () => {
    expect(last('!😀')).toBe('😀');
  });

  it('gives the final item, of an array and of an iterator', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        expect(last(items)).toBe(items[items.length - 1]);
        expect(last(items.values())).toBe(items[items.length - 1]);
      }),
    );
  });
});
