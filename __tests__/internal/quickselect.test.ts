import fc from 'fast-check';
import { quickselect } from '../../src/internal/order/quickselect';
import { adversary, countComparisons, patterns } from '../support/comparisons';

const ascending = (a, b) => a - b;

describe('quickselect', () => {
  it('puts the item of that rank in its place, between the smaller and the greater ones', () => {
    const numbers = fc.array(fc.nat(30), { minLength: 1, maxLength: 80, size: 'max' });
    fc.assert(
      fc.property(numbers, fc.nat(), (items, position) => {
        const index = position % items.length;
        const sorted = items.toSorted(ascending);
        expect(quickselect(items, index, ascending)).toBe(sorted[index]);
        expect(items.slice(0, index).sort(ascending)).toEqual(sorted.slice(0, index));
        expect(items.slice(index + 1).sort(ascending)).toEqual(sorted.slice(index + 1));
      }),
      { numRuns: 500 },
    );
  });

  it.each(patterns(10_000))('makes a linear number of comparisons on %s input', (_, items) => {
    for (const index of [0, 2500, 5000, 9999]) {
      expect(countComparisons((cmp) => quickselect([...items], index, cmp))).toBeLessThan(7 * items.length);
    }
  });

  it('is not quadratic when every pivot is bad', () => {
    const game = adversary(10_000);
    const selected = quickselect(game.items, 5000, game.cmp);
    expect(game.values[selected]).toBe(game.values.toSorted(ascending)[5000]);
    expect(game.calls).toBeGreaterThan(8 * 10_000);
    expect(game.calls).toBeLessThan(25 * 10_000);
  });

  it.each([-1, 1, NaN])('ends, and loses no item, when the comparator always gives %p', (order) => {
    const items = [...Array(100).keys()];
    quickselect(items, 40, () => order);
    expect(items.sort(ascending)).toEqual([...Array(100).keys()]);
  });
});
