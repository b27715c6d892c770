import { median } from '../../src/math/median';

describe('median', () => {
  it.each([
    ['sorted', (index) => index, 499_999.5],
    ['reversed', (index) => -index, -499_999.5],
    ['equal', () => 7, 7],
    ['rising and falling', (index) => Math.min(index, 999_999 - index), 249_999.5],
  ])('takes a million %s numbers', (_, make, expected) => {
    expect(median(Array.from({ length: 1e6 }, (_, index) => make(index)))).toBe(expected);
  });
});
