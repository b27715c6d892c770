import fc from 'fast-check';
import { initial } from '../../src/array/initial';
import { trickyArray, trickyValue } from '../support/arbitraries';

describe('initial', () => {
  it('gives nothing for one item or none', () => {
    expect([initial([]), initial([1])]).toEqual([[], []]);
  });

  it('loses only the last item', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, (items, final) => {
        expect(initial([...items, final])).toStrictEqual(items);
      }),
    );
  });
});
