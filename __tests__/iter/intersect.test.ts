import fc from 'fast-check';
import { intersect } from '../../src/iter/intersect';
import { intersect as eager } from '../../src/sets/intersect';
import { trickyArray } from '../support/arbitraries';
import { naturals, track } from '../support/track';
import { expectLazyTwin } from './laziness';

describe('iter.intersect', () => {
  it('ends an endless source once everything is found', () => {
    const source = track(naturals());
    expect([...intersect(source, [4, 2])]).toEqual([2, 4]);
    expect(source).toMatchObject({ reads: 5, closed: 1 });
  });

  it('reads nothing when there is nothing to find', () => {
    const source = track(naturals());
    expect([...intersect(source, [])]).toEqual([]);
    expect(source).toMatchObject({ reads: 0, settled: true });
  });

  it('is the lazy twin of intersect', () => {
    fc.assert(
      fc.property(trickyArray, trickyArray, (items, other) => expectLazyTwin(intersect, eager, items, other)),
    );
  });
});
