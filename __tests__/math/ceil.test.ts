import { ceil } from '../../src/math/ceil';
import { expectAsLodash, expectExact, floorDivide } from './decimals';

describe('ceil', () => {
  it.each([
    [1.1, 2, 1.1],
    [0.1 + 0.2, 1, 0.4],
    [1e-9, 2, 0.01],
    [-0.001, 2, -0],
    [0, -2, 0],
    [1e21, -22, 1e22],
  ])('takes %p at %p places to %p', (number, precision, expected) => {
    expect(ceil(number, precision)).toBe(expected);
  });

  it('takes no precision from the index that Array#map adds', () => {
    const prices = [1.25, 1.25, 2.75];
    expect(prices.map(ceil)).toEqual(prices.map(Math.ceil));
    expect([...Float64Array.from(prices).map(ceil)]).toEqual(prices.map(Math.ceil));
  });

  it('agrees with exact arithmetic on the shortest spelling', () => {
    expectExact(ceil, (a, b) => -floorDivide(-a, b));
  });

  it("agrees with lodash's on ordinary amounts", () => {
    expectAsLodash(ceil);
  });
});
