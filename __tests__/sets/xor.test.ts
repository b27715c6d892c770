import fc from 'fast-check';
import { xor } from '../../src/sets/xor';
import { always, firstCopies, values } from '../support/sets';

describe('xor', () => {
  it('gives nothing for no inputs, and the distinct values of a lone one', () => {
    expect(xor()).toEqual([]);
    expect(xor([1, 1, 2])).toEqual([1, 2]);
  });

  it('leaves out a value that three inputs have', () => {
    expect(xor([1], [1], [1, 2])).toEqual([2]);
  });

  it('keeps the first copy of each value that exactly one input includes', () => {
    always(fc.array(values, { maxLength: 4 }), (lists) => {
      const isInOne = (item) => lists.filter((list) => list.includes(item)).length === 1;
      expect(xor(...lists)).toEqual(firstCopies(lists.flat()).filter(isInOne));
    });
  });

  it('serves as the callback of reduce', () => {
    expect(
      [
        [1, 2],
        [2, 3],
        [3, 4],
      ].reduce(xor),
    ).toEqual([1, 4]);
  });
});
