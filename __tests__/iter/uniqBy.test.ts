import fc from 'fast-check';
import { uniqBy } from '../../src/iter/uniqBy';
import { uniqBy as eager } from '../../src/sets/uniqBy';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { expectLazyTwin, firstOf } from './laziness';

describe('iter.uniqBy', () => {
  it('finds new keys in an endless source', () => {
    expect(
      firstOf(
        uniqBy(naturals(), (n) => String(n).length),
        3,
      ),
    ).toEqual([0, 10, 100]);
  });

  it('is the lazy twin of uniqBy', () => {
    fc.assert(
      fc.property(trickyArray, (keys) =>
        expectLazyTwin(uniqBy, eager, [...keys.keys()], (index) => keys[index]),
      ),
    );
  });

  it('compares by a property name', () => {
    expect([...uniqBy(['a', 'cd', 'b'], 'length')]).toEqual(['a', 'cd']);
  });
});
