import fc from 'fast-check';
import { union } from '../../src/iter/union';
import { union as eager } from '../../src/sets/union';
import { trickyArray } from '../support/arbitraries';
import { naturals, track } from '../support/track';
import { firstOf } from './laziness';

describe('iter.union', () => {
  it('reads an endless last input', () => {
    expect(firstOf(union([2, 0], naturals()), 4)).toEqual([2, 0, 1, 3]);
  });

  it('gives what the eager union gives, and reads only up to each value', () => {
    fc.assert(
      fc.property(trickyArray, trickyArray, (a, b) => {
        expect([...union(a, b)]).toStrictEqual(eager(a, b));
        const sources = [track(a), track(b)];
        for (const value of union(...sources)) {
          const position = [...a, ...b].findIndex((item) => [value].includes(item));
          expect(sources[0].reads + sources[1].reads).toBe(position + 1);
        }
      }),
    );
  });

  it('serves as the callback of reduce', () => {
    expect([...[[1], [2, 1], [3]].reduce(union)]).toEqual([1, 2, 3]);
  });
});
