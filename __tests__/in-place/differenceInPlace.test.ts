import { differenceInPlace } from '../../src/in-place/differenceInPlace';
import { always, values } from '../support/sets';
import { track } from '../support/track';

describe('differenceInPlace', () => {
  it('empties an array that is given as both arguments', () => {
    const array = [1, 2, 3];
    expect(differenceInPlace(array, array)).toEqual([]);
  });

  it('changes nothing when reading the other input fails', () => {
    const array = [1, 2];
    expect(() => differenceInPlace(array, track([1, 2], { failAt: 1, error: new Error('read') }))).toThrow(
      'read',
    );
    expect(array).toEqual([1, 2]);
  });

  it('leaves in the same array the items that the other input lacks', () => {
    always(values, values, (list, other) => {
      const array = [...list];
      expect(differenceInPlace(array, other)).toBe(array);
      expect(array).toStrictEqual(list.filter((item) => !other.includes(item)));
    });
  });
});
