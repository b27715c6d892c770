import fc from 'fast-check';
import { flatMap as eager } from '../../src/array/flatMap';
import { flatMap } from '../../src/iter/flatMap';
import { naturals } from '../support/track';
import { nested } from '../array/model';
import { expectLazyTwin, firstOf } from './laziness';

describe('iter.flatMap', () => {
  it('opens an endless result, and keeps a string whole', () => {
    expect(
      firstOf(
        flatMap(['ab', naturals()], (item) => item),
        3,
      ),
    ).toEqual(['ab', 0, 1]);
  });

  it('is the lazy twin of flatMap, where the results are arrays', () => {
    fc.assert(
      fc.property(nested, (items) => {
        expectLazyTwin(flatMap, eager, items, (item, index) => (index % 3 === 2 ? [index, item] : item));
      }),
    );
  });

  it('opens what a property name reads', () => {
    expect([...flatMap([{ tags: ['a', 'b'] }, { tags: 'cd' }], 'tags')]).toEqual(['a', 'b', 'cd']);
  });
});
