import { differenceBy } from '../../src/sets/differenceBy';
import { always, hasKeyOf, keyOf, rows } from '../support/sets';

describe('differenceBy', () => {
  it('matches keys that are NaN', () => {
    expect(differenceBy(['1', 'x', 'y'], ['z'], (text) => Number(text))).toEqual(['1']);
  });

  it('keeps the items whose key the other input lacks', () => {
    always(rows('a'), rows('b'), (a, b) => {
      expect(differenceBy(a, b, keyOf)).toEqual(a.filter((row) => !hasKeyOf(b, row)));
    });
  });
});
