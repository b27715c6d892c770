import { unionBy } from '../../src/sets/unionBy';
import { always, firstRows, keyOf, rows } from '../support/sets';

describe('unionBy', () => {
  it('counts indices from 0 in each input', () => {
    expect(unionBy('ab', 'xyz', (_, index) => index)).toEqual(['a', 'b', 'z']);
  });

  it('keeps the first item of each key', () => {
    always(rows('a'), rows('b'), (a, b) => expect(unionBy(a, b, keyOf)).toEqual(firstRows([...a, ...b])));
  });
});
