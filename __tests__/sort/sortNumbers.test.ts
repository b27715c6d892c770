import { seededRandom } from '../../src/random/seededRandom';
import { presortNumbers } from '../../src/sort/fast/sortNumbers';
import { builtInOrder, descending } from '../support/sorting';

// The sort that follows would hide a presort that did nothing, so its own work is checked here.
describe('presortNumbers', () => {
  it.each([
    [1, undefined],
    [-1, descending],
  ])('fully orders integers that are close together, with a sign of %i', (sign, cmp) => {
    const random = seededRandom(sign);
    const keys = Array.from({ length: 3000 }, () => 1.7e12 + Math.floor(random() ** 4 * 2 ** 24));
    keys[7] = NaN;
    const order = [...keys.keys()];
    presortNumbers(order, 0, keys.length, keys, sign);
    expect(order).toEqual(builtInOrder(keys, cmp));
  });
});
