import fc from 'fast-check';
import { chunk as eager } from '../../src/array/chunk';
import { chunk } from '../../src/iter/chunk';
import { trickyArray } from '../support/arbitraries';
import { smallSize } from '../array/model';
import { expectLazyTwin } from './laziness';

describe('iter.chunk', () => {
  it('allocates nothing for a size that is never reached', () => {
    expect([...chunk([1, 2], 2 ** 40)]).toEqual([[1, 2]]);
  });

  it('is the lazy twin of chunk', () => {
    fc.assert(
      fc.property(trickyArray, smallSize, (items, size) => expectLazyTwin(chunk, eager, items, size)),
    );
  });
});
