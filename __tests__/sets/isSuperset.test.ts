import { isSuperset } from '../../src/sets/isSuperset';
import { always, values } from '../support/sets';
import { naturals } from '../support/track';

describe('isSuperset', () => {
  it('ignores repeats, and fails at the first stranger of an endless input', () => {
    expect(isSuperset([1], [1, 1])).toBe(true);
    expect(isSuperset([0, 1], naturals())).toBe(false);
  });

  it('holds exactly when the first input includes each item of the second', () => {
    always(values, values, (a, b) => {
      expect(isSuperset(a, b)).toBe(b.every((item) => a.includes(item)));
      expect(isSuperset([...a, ...b], b)).toBe(true);
    });
  });
});
