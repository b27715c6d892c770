import fc from 'fast-check';
import { powerSet } from '../../src/iter/powerSet';
import { trickyValue } from '../support/arbitraries';
import { naturals } from '../support/track';
import { expectLazyTwin, firstOf } from './laziness';

describe('iter.powerSet', () => {
  it('gives the empty subset of no items, and starts on an endless source', () => {
    expect([...powerSet([])]).toEqual([[]]);
    expect(firstOf(powerSet(naturals()), 5)).toEqual([[], [0], [1], [0, 1], [2]]);
  });

  it('doubles the subsets with each item that it reads', () => {
    const doubling = (items) =>
      items.reduce((sets, item) => [...sets, ...sets.map((set) => [...set, item])], [[]]);
    fc.assert(
      fc.property(fc.array(trickyValue, { maxLength: 5 }), (items) =>
        expectLazyTwin(powerSet, doubling, items),
      ),
    );
  });
});
