import fc from 'fast-check';
import { tail } from '../../src/array/tail';
import { trickyArray, trickyValue } from '../support/arbitraries';

describe('tail', () => {
  it('gives nothing for one item or none', () => {
    expect([tail([]), tail([1])]).toEqual([[], []]);
  });

  it('loses only the first item', () => {
    fc.assert(
      fc.property(trickyValue, trickyArray, (first, items) => {
        expect(tail([first, ...items])).toStrictEqual(items);
      }),
    );
  });
});
