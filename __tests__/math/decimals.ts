// Inputs and a model for round, floor and ceil.
import fc from 'fast-check';
import lodash from 'lodash';

/** Rounds the shortest spelling as an exact fraction. `divide` gives the whole number for a quotient of bigints. */
function exactly(number, precision, divide) {
  const [, whole, fraction = '', exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(String(number));
  const scale = Number(exponent) - fraction.length + precision;
  if (scale >= 0) return number;
  const rounded = divide(BigInt(whole + fraction), 10n ** BigInt(-scale));
  return rounded === 0n ? 0 * number : Number(`${rounded}e${-precision}`);
}

export const floorDivide = (a, b) => (a - (((a % b) + b) % b)) / b;

export function expectExact(fn, divide) {
  const doubles = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((n) => n * 0.005),
  );
  fc.assert(
    fc.property(doubles, fc.integer({ min: -3, max: 18 }), (number, digits) => {
      const magnitude = Number(number.toExponential().split('e')[1]);
      for (const precision of [digits, digits - magnitude]) {
        expect(fn(number, precision)).toBe(exactly(number, precision, divide));
      }
    }),
    { numRuns: 500 },
  );
}

export function expectAsLodash(fn) {
  const amounts = fc.tuple(fc.integer(), fc.nat(6)).map(([digits, places]) => digits / 10 ** places);
  fc.assert(
    fc.property(
      amounts,
      fc.option(fc.integer({ min: -6, max: 6 }), { nil: undefined }),
      (number, precision) => {
        expect(fn(number, precision)).toBe(lodash[fn.name](number, precision));
      },
    ),
    { numRuns: 500 },
  );
}
