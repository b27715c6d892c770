import lodash from 'lodash';
import { intersect } from '../../src/sets/intersect';
import { intersection } from '../../src/sets/intersection';
import { always, values } from '../support/sets';

describe('intersection', () => {
  it('is intersect', () => {
    expect(intersection).toBe(intersect);
  });

  it("agrees with lodash's, which does not keep the sign of zero", () => {
    always(values, values, (a, b) => {
      expect(intersection(a, b).map((item) => (item === 0 ? 0 : item))).toEqual(lodash.intersection(a, b));
    });
  });
});
