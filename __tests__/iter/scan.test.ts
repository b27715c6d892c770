import fc from 'fast-check';
import { scan as eager } from '../../src/array/scan';
import { scan } from '../../src/iter/scan';
import { trickyArray, trickyValue } from '../support/arbitraries';
import { naturals } from '../support/track';
import { expectLazyTwin, firstOf } from './laziness';

describe('iter.scan', () => {
  it('keeps a running total of an endless source', () => {
    expect(
      firstOf(
        scan(naturals(), (total, n) => total + n, 10),
        4,
      ),
    ).toEqual([10, 11, 13, 16]);
  });

  it('is the lazy twin of scan', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, (items, initial) => {
        expectLazyTwin(scan, eager, items, (...args) => args, initial);
      }),
    );
  });

  it('starts from an explicit undefined', () => {
    expect([...scan([1, 2], (total = 10, n) => total + n, undefined)]).toEqual([11, 13]);
  });
});
