import fc from 'fast-check';
import { mean } from '../../src/math/mean';
import { numbers, expectOnBoth, addUp } from './support';

describe('mean', () => {
  it('neither skips null nor counts it as 0', () => {
    expect(() => mean([4, null])).toThrow('mean: the value at index 1 must be a number, got null');
    expect(() => mean(new Set([4, null]))).toThrow('mean: the value at index 1 must be a number, got null');
  });

  it('is the sum over the count, and undefined for no items', () => {
    fc.assert(
      fc.property(numbers, (items) =>
        expectOnBoth(items, mean, items.length > 0 ? addUp(items) / items.length : undefined),
      ),
    );
  });
});
