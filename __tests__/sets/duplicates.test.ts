import { duplicates } from '../../src/sets/duplicates';
import { always, copiesOf, firstCopies, values } from '../support/sets';

describe('duplicates', () => {
  it('orders values by their first copy, not by their second', () => {
    expect(duplicates([-0, NaN, NaN, 7, 0])).toEqual([-0, NaN]);
  });

  it('gives the first copy of each value that has several', () => {
    always(values, (list) => {
      expect(duplicates(list)).toEqual(firstCopies(list).filter((item) => copiesOf(list, item) > 1));
    });
  });
});
