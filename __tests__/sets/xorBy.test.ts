import { xorBy } from '../../src/sets/xorBy';
import { always, firstRows, hasKeyOf, keyOf, rows } from '../support/sets';

describe('xorBy', () => {
  it('counts indices from 0 in each input', () => {
    expect(xorBy('ab', 'xyz', (_, index) => index)).toEqual(['z']);
  });

  it('keeps the first item of each key that only one input has', () => {
    always(rows('a'), rows('b'), (a, b) => {
      const model = firstRows([...a, ...b]).filter((row) => hasKeyOf(a, row) !== hasKeyOf(b, row));
      expect(xorBy(a, b, keyOf)).toEqual(model);
    });
  });
});
