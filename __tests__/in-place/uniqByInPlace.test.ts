import { uniqByInPlace } from '../../src/in-place/uniqByInPlace';
import { always, firstRows, keyOf, rows } from '../support/sets';

describe('uniqByInPlace', () => {
  it('loses only the repeats already found when the key throws', () => {
    const array = ['a', 'A', 'b', null, 'B'];
    expect(() => uniqByInPlace(array, (text) => text.toLowerCase())).toThrow(TypeError);
    expect(array).toEqual(['a', 'b', null, 'B']);
  });

  it('leaves the first item of each key in the same array', () => {
    always(rows('a'), (list) => {
      const array = [...list];
      expect(uniqByInPlace(array, keyOf)).toBe(array);
      expect(array).toEqual(firstRows(list));
    });
  });
});
