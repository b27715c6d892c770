import { intersectMultiset } from '../../src/sets/intersectMultiset';
import { always, copiesOf, values } from '../support/sets';
import { naturals } from '../support/track';

describe('intersectMultiset', () => {
  it('stops reading once every copy is matched, and at once when there is none', () => {
    expect(intersectMultiset(naturals(), [4, 2])).toEqual([2, 4]);
    expect(intersectMultiset(naturals(), [])).toEqual([]);
  });

  it('keeps as many of the earliest copies as the other input has', () => {
    always(values, values, (a, b) => {
      const model = a.filter((item, at) => copiesOf(a.slice(0, at), item) < copiesOf(b, item));
      expect(intersectMultiset(a, b)).toEqual(model);
    });
  });
});
