import fc from 'fast-check';
import { take } from '../../src/array/take';
import { trickyArray } from '../support/arbitraries';
import { naturals, track } from '../support/track';
import { smallCount } from './model';

describe('take', () => {
  it.each([0, 3])('reads exactly %i items of an endless source, and closes it', (count) => {
    const source = track(naturals());
    expect(take(source, count)).toHaveLength(count);
    expect(source).toMatchObject({ reads: count, closed: 1 });
  });

  it('gives a plain array for a subclass', () => {
    class Path extends Array {}
    expect(take(Path.of(1, 2), 1)).toStrictEqual([1]);
  });

  it('gives the leading slice, of an array and of an iterator', () => {
    fc.assert(
      fc.property(trickyArray, smallCount, (items, count) => {
        expect(take(items, count)).toStrictEqual(items.slice(0, count));
        expect(take(items.values(), count)).toStrictEqual(items.slice(0, count));
      }),
    );
  });
});
