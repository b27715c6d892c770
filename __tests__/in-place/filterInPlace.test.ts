import { filterInPlace } from '../../src/in-place/filterInPlace';
import { always, values } from '../support/sets';

describe('filterInPlace', () => {
  it('loses only the items already rejected when the test throws', () => {
    const array = [1, 2, 3, 4, 5, 6];
    const test = (n) => {
      if (n === 4) throw new Error('four');
      return n % 2 === 0;
    };
    expect(() => filterInPlace(array, test)).toThrow('four');
    expect(array).toEqual([2, 4, 5, 6]);
  });

  it('leaves in the same array what the built-in filter returns', () => {
    always(values, (list) => {
      const array = [...list];
      const test = (item, index) => index % 3 && item;
      expect(filterInPlace(array, test)).toBe(array);
      expect(array).toStrictEqual(list.filter(test));
    });
  });
});
