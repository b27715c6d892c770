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

  it('reads a property name, an index or a path', () => {
    const rows = [{ crop: { kg: 2 } }, { crop: null }, new Map([['crop', { kg: 5 }]])];
    expect([...map(rows, 'crop.kg')]).toEqual([2, undefined, 5]);
    expect([...map(new Map([['a', 1]]), 1)]).toEqual([1]);
  });
});
