import fc from 'fast-check';
import { map as eager } from '../../src/array/map';
import { map } from '../../src/iter/map';
import { trickyArray } from '../support/arbitraries';
import { expectLazyTwin } from './laziness';

describe('iter.map', () => {
  it('can be read only once, even over an array', () => {
    const doubled = map([1, 2], (n) => n * 2);
    expect([[...doubled], [...doubled]]).toEqual([[2, 4], []]);
  });

  it('is the lazy twin of map', () => {
    fc.assert(fc.property(trickyArray, (items) => expectLazyTwin(map, eager, items, (...args) => args)));
  });
});
