import fc from 'fast-check';
import { sumPrecise } from '../../src/math/sumPrecise';
import { NOT_NUMBERS } from './support';

const { MAX_VALUE, MIN_VALUE, EPSILON } = Number;

/** A finite number's exact value, read from its bits, in multiples of the smallest number. */
function exactly(value) {
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer);
  const [exponent, fraction] = [bits >> 52n, BigInt.asUintN(52, bits)];
  const magnitude = exponent === 0n ? fraction : (fraction + 2n ** 52n) << (exponent - 1n);
  return value < 0 ? -magnitude : magnitude;
}

/** The true sum, written out in full as a decimal, which the engine then rounds. */
const model = (items) =>
  Number(`${items.reduce((total, item) => total + exactly(item), 0n) * 5n ** 1074n}e-1074`);

describe('sumPrecise', () => {
  it.each([
    ['no items', [], 0],
    ['negative zeros', [-0, -0], 0],
    ['a small item between two that cancel', [1e100, 1, -1e100], 1],
    ['a tie, which goes to the even side', [1, EPSILON / 2], 1],
    ['a tie that the smallest number breaks', [1, EPSILON / 2, MIN_VALUE], 1 + EPSILON],
    ['subnormal numbers', [MIN_VALUE, MIN_VALUE, -3 * MIN_VALUE], -MIN_VALUE],
    ['an overflow on the way', [MAX_VALUE, MAX_VALUE, MIN_VALUE, -MAX_VALUE, -MAX_VALUE], MIN_VALUE],
    ['a sum that just overflows', [MAX_VALUE, 2 ** 970], Infinity],
    ['a sum that just does not', [MAX_VALUE, 2 ** 970, -MIN_VALUE], MAX_VALUE],
    ['an infinity against an overflow', [MAX_VALUE, MAX_VALUE, -Infinity], -Infinity],
    ['both infinities', [Infinity, 1, -Infinity], NaN],
    ['NaN', [1, NaN, Infinity], NaN],
  ])('is right for %s', (_, items, total) => {
    expect(sumPrecise(items)).toBe(total);
  });

  it.each(NOT_NUMBERS)('refuses the item %p, even after NaN', (item) => {
    expect(() => sumPrecise([NaN, item])).toThrow(/^sumPrecise: the value at index 1 must be a number, got /);
  });

  it('gives the number nearest to the exact sum, also when most of it cancels', () => {
    const near = (exponent) =>
      fc.tuple(fc.integer({ min: -7, max: 7 }), fc.nat(110)).map(([n, down]) => n * 2 ** (exponent - down));
    const anyFinite = fc.double({ noNaN: true, noDefaultInfinity: true });
    const lists = fc.oneof(
      ...[anyFinite, near(50), near(-960), near(980), near(1021)].map((item) => fc.array(item)),
    );
    fc.assert(
      fc.property(lists, lists, (items, noise) => {
        const expected = model(items);
        expect(sumPrecise(items)).toBe(expected);
        expect(sumPrecise([...noise, ...items, ...noise.map((item) => -item)])).toBe(expected);
      }),
      { numRuns: 1000 },
    );
  });
});
