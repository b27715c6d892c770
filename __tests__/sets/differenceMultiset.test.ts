import { differenceMultiset } from '../../src/sets/differenceMultiset';
import { always, copiesOf, values } from '../support/sets';

describe('differenceMultiset', () => {
  it('counts past what a byte or 16 bits can hold', () => {
    expect(differenceMultiset(Array(70_002).fill(3), Array(70_000).fill(3))).toEqual([3, 3]);
  });

  it('drops as many of the earliest copies as the other input has', () => {
    always(values, values, (a, b) => {
      const model = a.filter((item, at) => copiesOf(a.slice(0, at), item) >= copiesOf(b, item));
      expect(differenceMultiset(a, b)).toEqual(model);
    });
  });
});
