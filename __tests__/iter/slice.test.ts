import fc from 'fast-check';
import { slice as eager } from '../../src/array/slice';
import { slice } from '../../src/iter/slice';
import { trickyArray } from '../support/arbitraries';
import { naturals, track } from '../support/track';
import { smallCount } from '../array/model';
import { expectLazyTwin } from './laziness';

describe('iter.slice', () => {
  it('reads nothing for an empty stretch, and runs to the end by default', () => {
    const source = track(naturals());
    expect([...slice(source, 5, 2)]).toEqual([]);
    expect(source).toMatchObject({ reads: 0, closed: 1 });
    expect([...slice([1, 2, 3], 1)]).toEqual([2, 3]);
  });

  it('is the lazy twin of slice', () => {
    fc.assert(
      fc.property(trickyArray, smallCount, smallCount, (items, start, end) => {
        expectLazyTwin(slice, eager, items, start, end);
      }),
    );
  });
});
