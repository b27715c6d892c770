import fc from 'fast-check';
import { intersperse } from '../../src/array/intersperse';
import { trickyArray, trickyValue } from '../support/arbitraries';

describe('intersperse', () => {
  it('adds nothing to one item, and keeps an array separator whole', () => {
    expect(intersperse([1], 0)).toEqual([1]);
    expect(intersperse([1, 2], [0])).toEqual([1, [0], 2]);
  });

  it('puts a separator before every item but the first', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, (items, separator) => {
        expect(intersperse(items, separator)).toStrictEqual(
          items.flatMap((item) => [separator, item]).slice(1),
        );
      }),
    );
  });
});
