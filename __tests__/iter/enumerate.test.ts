import fc from 'fast-check';
import { enumerate } from '../../src/iter/enumerate';
import { trickyArray } from '../support/arbitraries';
import { expectLazyTwin } from './laziness';

describe('iter.enumerate', () => {
  it('may start below 0, but not at Infinity', () => {
    expect([...enumerate('ab', -1)]).toEqual([
      [-1, 'a'],
      [0, 'b'],
    ]);
    expect(() => enumerate('ab', Infinity)).toThrow(RangeError);
  });

  it('is the lazy twin of Array#entries', () => {
    fc.assert(
      fc.property(trickyArray, (items) => expectLazyTwin(enumerate, (all) => [...all.entries()], items)),
    );
  });

  it('takes no start from the index of Array#map', () => {
    expect(['a', 'b'].map(enumerate).map((pairs) => [...pairs])).toEqual([[[0, 'a']], [[0, 'b']]]);
  });
});
