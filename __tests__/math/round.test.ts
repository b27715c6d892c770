import { round } from '../../src/math/round';
import { expectAsLodash, expectExact, floorDivide } from './decimals';

describe('round', () => {
  it.each([
    [1.005, 2, 1.01],
    [654321, -5, 700000],
    [-1.005, 2, -1],
    [-0.001, 2, -0],
    [9.995, 2, 10],
    [5e-324, 323, 1e-323],
    [0.05, 1, 0.1],
    [0.009, 1, 0],
    [NaN, 2, NaN],
    [-Infinity, 2, -Infinity],
    [0.1, Infinity, 0.1],
    [5, -Infinity, 0],
  ])('takes %p at %p places to %p', (number, precision, expected) => {
    expect(round(number, precision)).toBe(expected);
  });

  it('takes no precision from the index that Array#map adds', () => {
    const prices = [1.25, 1.25, 2.75];
    expect(prices.map(round)).toEqual(prices.map(Math.round));
    expect([...Float64Array.from(prices).map(round)]).toEqual(prices.map(Math.round));
  });

  it('keeps the precision before any other third argument', () => {
    for (const third of [null, {}, [7, 8]]) expect(round(1.25, 1, third)).toBe(1.3);
  });

  it('agrees with exact arithmetic on the shortest spelling', () => {
    expectExact(round, (a, b) => floorDivide(2n * a + b, 2n * b));
  });

  it("agrees with lodash's on ordinary amounts", () => {
    expectAsLodash(round);
  });
});
