import fc from 'fast-check';
import { compare } from '../../src/sort/compare';
import { compareNatural } from '../../src/sort/compareNatural';
import { orderBy } from '../../src/sort/orderBy';

const text = fc.string({ unit: fc.constantFrom('0', '0', '1', '9', '.', 'a', 'B', '/', ':'), maxLength: 6 });

describe('compareNatural', () => {
  it('orders by number, then by what follows, and only then by leading zeros', () => {
    const ascending = ['', '-1', '-2', '02', '2', '2a', '02b', '10', 'B', 'a', 'a1', 'a1.5', 'a1.10', 'é'];
    ascending.forEach((a, i) =>
      ascending.forEach((b, j) => expect(compareNatural(a, b)).toBe(Math.sign(i - j))),
    );
  });

  it('agrees with comparing lists of tokens, and so is a total order', () => {
    const tokens = (string) =>
      (string.match(/\d+|./g) ?? []).map((token) => (/\d/.test(token) ? ['0', BigInt(token)] : [token]));
    fc.assert(
      fc.property(text, text, text, (start, endA, endB) => {
        const [a, b] = [start + endA, start + endB];
        expect(compareNatural(a, b)).toBe(compare([tokens(a), a], [tokens(b), b]));
      }),
      { numRuns: 1000 },
    );
  });

  it('puts missing values last, as compare does', () => {
    const ascending = ['fig', 'pear', 'zest', NaN, null, undefined];
    ascending.forEach((a, i) =>
      ascending.forEach((b, j) => expect(Math.sign(compareNatural(a, b))).toBe(Math.sign(i - j))),
    );
    expect(orderBy(['pear', null, 'fig'], (text) => text, compareNatural)).toEqual(['fig', 'pear', null]);
  });
});
