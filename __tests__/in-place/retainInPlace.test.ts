import { retainInPlace } from '../../src/in-place/retainInPlace';
import { always, values } from '../support/sets';

describe('retainInPlace', () => {
  it('reads a view of the array before changing it', () => {
    const array = [5, 2, 0, 9];
    expect(retainInPlace(array, array.keys())).toEqual([2, 0]);
  });

  it('leaves every copy of the allowed values in the same array', () => {
    always(values, values, (list, allowed) => {
      const array = [...list];
      expect(retainInPlace(array, allowed)).toBe(array);
      expect(array).toStrictEqual(list.filter((item) => allowed.includes(item)));
    });
  });
});
