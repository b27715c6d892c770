import fc from 'fast-check';
import { zip as eager } from '../../src/array/zip';
import { zip } from '../../src/iter/zip';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { expectLazyTwinOfMany } from './laziness';

describe('iter.zip', () => {
  it("runs an endless generator's finally when the other input ends", () => {
    let hasCleanedUp = false;
    function* endless() {
      try {
        yield* naturals();
      } finally {
        hasCleanedUp = true;
      }
    }
    expect([...zip(endless(), [1])]).toEqual([[0, 1]]);
    expect(hasCleanedUp).toBe(true);
  });

  it('is the lazy twin of zip', () => {
    fc.assert(
      fc.property(fc.array(trickyArray, { maxLength: 3 }), (inputs) =>
        expectLazyTwinOfMany(zip, eager, inputs),
      ),
    );
  });
});
