import { uniqWith } from '../../src/sets/uniqWith';
import { always, firstRows, near, rows, sameKey } from '../support/sets';

describe('uniqWith', () => {
  it('compares an item with those kept, not with those dropped', () => {
    expect(uniqWith([1, 2, 3], near)).toEqual([1, 3]);
  });

  it('passes the kept item first', () => {
    expect(uniqWith([2, 3, 4, 9, 5], (kept, item) => item % kept === 0)).toEqual([2, 3, 5]);
  });

  it('keeps the first of each class of equal items', () => {
    always(rows('a'), (list) => expect(uniqWith(list, sameKey)).toEqual(firstRows(list)));
  });

  it('passes the kept item first', () => {
    const equal = jest.fn();
    uniqWith(['kept', 'later'], equal);
    expect(equal.mock.calls).toEqual([['kept', 'later']]);
  });
});
