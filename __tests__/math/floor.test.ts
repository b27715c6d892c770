import { floor } from '../../src/math/floor';
import { expectAsLodash, expectExact, floorDivide } from './decimals';

describe('floor', () => {
  it.each([
    [4.35, 2, 4.35],
    [0.8999999999999999, 1, 0.8],
    [-1e-9, 2, -0.01],
    [654321, -5, 600000],
    [-0, 2, -0],
    [-5, -400, -Infinity],
  ])('takes %p at %p places to %p', (number, precision, expected) => {
    expect(floor(number, precision)).toBe(expected);
  });

  it('takes no precision from the index that Array#map adds', () => {
    const prices = [1.25, 1.25, 2.75];
    expect(prices.map(floor)).toEqual(prices.map(Math.floor));
    expect([...Float64Array.from(prices).map(floor)]).toEqual(prices.map(Math.floor));
  });

  it('agrees with exact arithmetic on the shortest spelling', () => {
    expectExact(floor, floorDivide);
  });

  it("agrees with lodash's on ordinary amounts", () => {
    expectAsLodash(floor);
  });
});
