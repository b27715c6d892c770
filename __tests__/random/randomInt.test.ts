import fc from 'fast-check';
import { randomInt } from '../../src/random/randomInt';
import { seededRandom } from '../../src/random/seededRandom';
import { bias, evenly } from '../support/frequencies';

const { MAX_SAFE_INTEGER, MIN_SAFE_INTEGER } = Number;

describe('randomInt', () => {
  it('gives each number equally often, both ends included', () => {
    expect(bias((random) => randomInt(-2, 3, random), evenly([-2, -1, 0, 1, 2, 3]))).toBeLessThan(1);
  });

  it('favours no remainder in a range that is wider than one draw', () => {
    const remainder = (random) => randomInt(0, 3 * 2 ** 51 - 1, random) % 6;
    expect(bias(remainder, evenly([0, 1, 2, 3, 4, 5]))).toBeLessThan(1);
  });

  it('reaches both ends of the widest range', () => {
    expect(randomInt(MIN_SAFE_INTEGER, MAX_SAFE_INTEGER, () => 0)).toBe(MIN_SAFE_INTEGER);
    expect(randomInt(MIN_SAFE_INTEGER, MAX_SAFE_INTEGER, () => 1 - 2 ** -53)).toBe(MAX_SAFE_INTEGER);
  });

  it('lets a second draw decide when the first lies on a border', () => {
    const after = (second) => jest.fn(() => second).mockReturnValueOnce(1 / 3);
    expect([randomInt(0, 2, after(0.3)), randomInt(0, 2, after(0.4))]).toEqual([0, 1]);
  });

  it('ends when a source stays on a border', () => {
    expect(randomInt(0, 2, () => 1 / 3)).toBe(0);
  });

  it('never gives -0', () => {
    expect([randomInt(-0, -0), randomInt(-1, 0, () => 0.9)]).toEqual([0, 0]);
  });

  it.each([
    [0, Infinity],
    [0, 2 ** 53],
    [0.5, 2],
    [1n, 2n],
    [1, 6, () => 1],
  ])('refuses %p to %p', (...args) => {
    expect(() => randomInt(...args)).toThrow(RangeError);
  });

  it('gives an integer between the ends', () => {
    fc.assert(
      fc.property(fc.maxSafeInteger(), fc.maxSafeInteger(), fc.nat(), (a, b, seed) => {
        const [min, max] = [Math.min(a, b), Math.max(a, b)];
        const picked = randomInt(min, max, seededRandom(seed));
        expect([Number.isInteger(picked), picked >= min, picked <= max]).toEqual([true, true, true]);
      }),
    );
  });
});
