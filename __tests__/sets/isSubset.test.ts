import { isSubset } from '../../src/sets/isSubset';
import { always, values } from '../support/sets';
import { naturals } from '../support/track';

describe('isSubset', () => {
  it('holds for an empty input, and fails at the first stranger of an endless one', () => {
    expect(isSubset([], [])).toBe(true);
    expect(isSubset(naturals(), [0, 1])).toBe(false);
  });

  it('holds exactly when the second input includes each item of the first', () => {
    always(values, values, (a, b) => {
      expect(isSubset(a, b)).toBe(a.every((item) => b.includes(item)));
      expect(isSubset(a, [...b, ...a])).toBe(true);
    });
  });
});
