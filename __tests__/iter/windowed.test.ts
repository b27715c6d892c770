import fc from 'fast-check';
import { windowed as eager } from '../../src/array/windowed';
import { windowed } from '../../src/iter/windowed';
import { trickyArray } from '../support/arbitraries';
import { smallSize } from '../array/model';
import { expectLazyTwin } from './laziness';

describe('iter.windowed', () => {
  it('is not upset by a reader that empties the windows', () => {
    expect(Array.from(windowed([1, 2, 3], 2), (part) => part.splice(0))).toEqual([
      [1, 2],
      [2, 3],
    ]);
  });

  it('is the lazy twin of windowed', () => {
    fc.assert(
      fc.property(trickyArray, smallSize, smallSize, fc.boolean(), (items, size, step, partial) => {
        expectLazyTwin(windowed, eager, items, size, { step, partial });
      }),
    );
  });

  it('takes no options from the index of reduce', () => {
    expect([...[2, 2].reduce(windowed, [1, 2, 3])]).toEqual([
      [
        [1, 2],
        [2, 3],
      ],
    ]);
  });
});
