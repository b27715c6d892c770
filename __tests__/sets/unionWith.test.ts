import { unionWith } from '../../src/sets/unionWith';
import { always, firstRows, near, rows, sameKey } from '../support/sets';

describe('unionWith', () => {
  it('drops repeats within each input too', () => {
    expect(unionWith([1, 2], [7, 8], near)).toEqual([1, 7]);
  });

  it('keeps the first of each class of equal items', () => {
    always(rows('a'), rows('b'), (a, b) => expect(unionWith(a, b, sameKey)).toEqual(firstRows([...a, ...b])));
  });

  it('passes the kept item first', () => {
    const equal = jest.fn();
    unionWith(['kept'], ['later'], equal);
    expect(equal.mock.calls).toEqual([['kept', 'later']]);
  });
});
