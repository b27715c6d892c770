import { intersectBy } from '../../src/sets/intersectBy';
import { always, firstRows, hasKeyOf, keyOf, rows } from '../support/sets';
import { naturals } from '../support/track';

describe('intersectBy', () => {
  it('stops reading once every key has turned up, and at once when there is none', () => {
    expect(intersectBy(naturals(), [13, 11], (n) => n % 10)).toEqual([1, 3]);
    expect(intersectBy(naturals(), [], (n) => n)).toEqual([]);
  });

  it("keeps the first input's first item of each shared key", () => {
    always(rows('a'), rows('b'), (a, b) => {
      expect(intersectBy(a, b, keyOf)).toEqual(firstRows(a).filter((row) => hasKeyOf(b, row)));
    });
  });
});
