import fc from 'fast-check';
import { compare } from '../../src/sort/compare';
import { compareBy } from '../../src/sort/compareBy';
import { orderable } from '../support/arbitraries';
import { descending } from '../support/sorting';

describe('compareBy', () => {
  it('reads a later key only to break a tie', () => {
    const second = jest.fn();
    expect(compareBy(['length', second])('a', 'bb')).toBe(-1);
    expect(second).not.toHaveBeenCalled();
  });

  it('refuses a key with no order, unless it has a comparator', () => {
    const [a, b] = [{ size: { n: 1 } }, { size: { n: 3 } }];
    expect(() => compareBy('size', 'desc')(a, b)).toThrow(/^compareBy: a value must have an order/);
    expect(compareBy('size', (x, y) => x.n - y.n)(a, b)).toBe(-2);
  });

  it('goes by the first key that differs, each in its own order', () => {
    const pair = fc.tuple(fc.constantFrom(1, 2, NaN, null), orderable);
    fc.assert(
      fc.property(pair, pair, (a, b) => {
        expect(compareBy([0, 1], ['desc'])(a, b)).toBe(descending(a[0], b[0]) || compare(a[1], b[1]));
      }),
      { numRuns: 300 },
    );
  });

  it('reads paths and the entries of Maps', () => {
    expect(compareBy('at.x')({ at: { x: 2 } }, { at: { x: 1 } })).toBe(1);
    expect(compareBy('x')(new Map([['x', 1]]), new Map([['x', 2]]))).toBe(-1);
  });
});
