import fc from 'fast-check';
import { zipLongest as eager } from '../../src/array/zipLongest';
import { zipLongest } from '../../src/iter/zipLongest';
import { naturals, track } from '../support/track';
import { distinctItems } from '../array/model';
import { expectLazyTwinOfMany, firstOf } from './laziness';

describe('iter.zipLongest', () => {
  it('does not ask an input again once it has ended', () => {
    const next = jest.fn(() => ({ done: true, value: 'not an item' }));
    const rows = zipLongest({ [Symbol.iterator]: () => ({ next }) }, naturals());
    expect(firstOf(rows, 2)).toStrictEqual([
      [undefined, 0],
      [undefined, 1],
    ]);
    expect(next).toHaveBeenCalledTimes(1);
  });

  it('closes the inputs that it has opened when another fails to open', () => {
    const first = track([1]);
    const locked = {
      [Symbol.iterator]() {
        throw new Error('locked');
      },
    };
    expect(() => zipLongest(first, locked).next()).toThrow('locked');
    expect(first.closed).toBe(1);
  });

  it('is the lazy twin of zipLongest', () => {
    fc.assert(
      fc.property(fc.array(distinctItems(5), { maxLength: 3 }), (inputs) =>
        expectLazyTwinOfMany(zipLongest, eager, inputs),
      ),
    );
  });
});
