import { uniqInPlace } from '../../src/in-place/uniqInPlace';
import { always, firstCopies, values } from '../support/sets';

describe('uniqInPlace', () => {
  it('keeps the sign of the first zero, and one NaN', () => {
    expect(uniqInPlace([-0, NaN, 0, NaN])).toEqual([-0, NaN]);
  });

  it('leaves the first copy of each value in the same array', () => {
    always(values, (list) => {
      const array = [...list];
      expect(uniqInPlace(array)).toBe(array);
      expect(array).toStrictEqual(firstCopies(list));
    });
  });
});
