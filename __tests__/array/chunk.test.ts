import fc from 'fast-check';
import { chunk } from '../../src/array/chunk';
import { trickyArray } from '../support/arbitraries';

describe('chunk', () => {
  it('gives no chunk for no items, and one when the size exceeds them', () => {
    expect(chunk([], 3)).toEqual([]);
    expect(chunk([1, 2], 2 ** 40)).toEqual([[1, 2]]);
  });

  it.each([
    [0, '0'],
    [1.5, '1.5'],
    [NaN, 'NaN'],
    ['3', '"3"'],
  ])('refuses a size of %p', (size, shown) => {
    expect(() => chunk([1], size)).toThrow(
      new RangeError(`chunk: size must be a positive integer, got ${shown}`),
    );
  });

  it('keeps every item in order, and fills all chunks but the last', () => {
    fc.assert(
      fc.property(trickyArray, fc.integer({ min: 1, max: 8 }), (items, size) => {
        const chunks = chunk(items, size);
        expect(chunks.flat()).toEqual(items);
        expect(chunks).toHaveLength(Math.ceil(items.length / size));
        for (const full of chunks.slice(0, -1)) expect(full).toHaveLength(size);
      }),
    );
  });
});
