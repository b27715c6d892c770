import { without } from '../../src/sets/without';
import { always, values } from '../support/sets';

describe('without', () => {
  it('takes an array as one value', () => {
    const pair = [1, 2];
    expect(without([1, pair, 2], pair)).toEqual([1, 2]);
  });

  it('removes undefined only when it is named', () => {
    expect(without([undefined])).toHaveLength(1);
    expect(without([undefined], undefined)).toHaveLength(0);
  });

  it('keeps the items that are not named', () => {
    always(values, values, (a, b) => expect(without(a, ...b)).toEqual(a.filter((item) => !b.includes(item))));
  });

  it("takes neither of reduce's extra arguments for a value", () => {
    expect([7, 8].reduce(without, [0, 1, 7, 8])).toEqual([0, 1]);
    expect([7].reduce(without, new Set([0, 7]))).toEqual([0]);
  });
});
