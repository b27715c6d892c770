import lodash from 'lodash';
import { intersectionWith } from '../../src/sets/intersectionWith';
import { intersectWith } from '../../src/sets/intersectWith';
import { always, rows, sameKey } from '../support/sets';

describe('intersectionWith', () => {
  it('is intersectWith', () => {
    expect(intersectionWith).toBe(intersectWith);
  });

  it("agrees with lodash's", () => {
    always(rows('a'), rows('b'), (a, b) => {
      expect(intersectionWith(a, b, sameKey)).toEqual(lodash.intersectionWith(a, b, sameKey));
    });
  });
});
