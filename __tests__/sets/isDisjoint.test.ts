import { isDisjoint } from '../../src/sets/isDisjoint';
import { always, values } from '../support/sets';
import { naturals } from '../support/track';

describe('isDisjoint', () => {
  it('holds for two empty inputs, and fails at the first shared value of an endless one', () => {
    expect(isDisjoint([], [])).toBe(true);
    expect(isDisjoint(naturals(), [9])).toBe(false);
  });

  it('holds exactly when no item is in both', () => {
    always(values, values, (a, b) => expect(isDisjoint(a, b)).toBe(!a.some((item) => b.includes(item))));
  });
});
