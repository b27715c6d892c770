import fc from 'fast-check';
import { take as eager } from '../../src/array/take';
import { take } from '../../src/iter/take';
import { trickyArray } from '../support/arbitraries';
import { naturals, track } from '../support/track';
import { smallCount } from '../array/model';
import { expectLazyTwin } from './laziness';

describe('iter.take', () => {
  it.each([0, 3])('ends after %i items without reading another, and closes the source', (count) => {
    const source = track(naturals());
    expect([...take(source, count)]).toHaveLength(count);
    expect(source).toMatchObject({ reads: count, closed: 1 });
  });

  it('is the lazy twin of take', () => {
    fc.assert(
      fc.property(trickyArray, smallCount, (items, count) => expectLazyTwin(take, eager, items, count)),
    );
  });
});
