import lodash from 'lodash';
import { intersectBy } from '../../src/sets/intersectBy';
import { intersectionBy } from '../../src/sets/intersectionBy';
import { always, keyOf, rows } from '../support/sets';

describe('intersectionBy', () => {
  it('is intersectBy', () => {
    expect(intersectionBy).toBe(intersectBy);
  });

  it("agrees with lodash's", () => {
    always(rows('a'), rows('b'), (a, b) => {
      expect(intersectionBy(a, b, keyOf)).toEqual(lodash.intersectionBy(a, b, keyOf));
    });
  });
});
