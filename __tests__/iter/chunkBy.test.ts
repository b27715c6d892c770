import fc from 'fast-check';
import { chunkBy as eager } from '../../src/array/chunkBy';
import { chunkBy } from '../../src/iter/chunkBy';
import { trickyArray } from '../support/arbitraries';
import { predicate } from '../array/model';
import { expectLazyTwinOfMany } from './laziness';

describe('iter.chunkBy', () => {
  it('is not upset by a reader that empties the runs', () => {
    expect(
      Array.from(
        chunkBy('aabc', (letter) => letter),
        (run) => run.splice(0),
      ),
    ).toEqual([['a', 'a'], ['b'], ['c']]);
  });

  it('is the lazy twin of chunkBy, one item ahead', () => {
    fc.assert(
      fc.property(trickyArray, predicate, (items, getKey) => {
        expectLazyTwinOfMany(
          (source) => chunkBy(source, getKey),
          (source) => eager(source, getKey),
          [items],
          1,
        );
      }),
    );
  });

  it('compares by a property name', () => {
    expect([...chunkBy(['a', 'b', 'cd', 'e'], 'length')]).toEqual([['a', 'b'], ['cd'], ['e']]);
  });
});
