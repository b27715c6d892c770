import fc from 'fast-check';
import { sumBy } from '../../src/math/sumBy';
import { numbers, NOT_NUMBERS, expectOnBoth, addUp } from './support';

describe('sumBy', () => {
  it.each(NOT_NUMBERS)('refuses the result %p', (result) => {
    expect(() => sumBy([1], () => result)).toThrow(/^sumBy: .* is not a number$/);
    expect(() => sumBy('a', () => result)).toThrow(/^sumBy: .* is not a number$/);
  });

  it('agrees with a map and a reduce', () => {
    const weigh = (item, index) => item * index;
    fc.assert(
      fc.property(numbers, (items) =>
        expectOnBoth(items, (input) => sumBy(input, weigh), addUp(items.map(weigh))),
      ),
    );
  });
});
