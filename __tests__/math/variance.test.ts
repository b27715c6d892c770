import fc from 'fast-check';
import { variance } from '../../src/math/variance';
import { exactSquares, clustered } from './support';

describe('variance', () => {
  it('needs one item, or two for a sample', () => {
    expect([variance([]), variance([5])]).toEqual([undefined, 0]);
    expect([variance([], { sample: true }), variance([5], { sample: true })]).toEqual([undefined, undefined]);
  });

  it('is exactly 0 for equal items, however large', () => {
    expect([variance([0.1, 0.1, 0.1]), variance([1e308, 1e308])]).toEqual([0, 0]);
  });

  it('is NaN with NaN or an infinity, wherever it stands', () => {
    for (const items of [[1, NaN], [Infinity], [1, Infinity], [1, -Infinity, 2]])
      expect(variance(items)).toBeNaN();
  });

  it('refuses an item that is not a number', () => {
    expect(() => variance([1, '2'])).toThrow('variance: the value at index 1 must be a number, got "2"');
  });

  it('agrees with exact arithmetic, whatever offset the items share', () => {
    fc.assert(
      fc.property(clustered, fc.boolean(), (items, sample) => {
        expect(variance(items, { sample })).toBeCloseTo(
          exactSquares(items) / (items.length - Number(sample)),
          9,
        );
      }),
    );
  });

  it('ignores the index that map adds', () => {
    expect(
      [
        [1, 3],
        [1, 3],
      ].map(variance),
    ).toEqual([1, 1]);
  });
});
